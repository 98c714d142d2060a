import { canvasAttributes } from "@icon-contract/svg/canvas";
import type { Drawing } from "@icon-contract/svg/drawing";
import { serializeShapes } from "@icon-contract/svg/serialize-shapes";
import { standaloneSvg } from "@icon-contract/svg/standalone-svg";
import { pickDrawing } from "../artwork/pick-drawing.js";
import { namesOf, type CompiledIcon, type Contract } from "../model/contract.js";
import type { OutputFiles } from "./output-files.js";

interface SvgFile {
  /** From `dist/svg`, without the extension. */
  path: string;
  /** Of its symbol in the sprite. */
  id: string;
  size: number | undefined;
  drawing: Drawing;
}

function filesOf(icon: CompiledIcon, defaultSize: number | undefined): SvgFile[] {
  const sized = Object.entries(icon.sizes ?? {}).flatMap(([size, { regular }]) =>
    regular ? [{ size: Number(size), drawing: regular.drawing }] : [],
  );
  const { drawing } = pickDrawing(icon, { size: defaultSize });
  return namesOf(icon).flatMap((name) => [
    { path: name, id: name, size: undefined, drawing },
    // No name has two hyphens in a row.
    ...sized.map((it) => ({ ...it, path: `${it.size}/${name}`, id: `${name}--${it.size}` })),
  ]);
}

/** The regular drawings of every current and former name, as files and as a sprite. */
export function svgFiles({ icons, canvas }: Contract): OutputFiles {
  const defaultSize = typeof canvas?.size === "number" ? canvas.size : undefined;
  const files = icons.flatMap((icon) => filesOf(icon, defaultSize));
  // No name has an underscore, so the ids inside a drawing cannot meet a symbol's.
  const prefixOf = (id: string): string => `${id}_`;
  const symbols = files.map(({ id, drawing }) => {
    const attributes = { id, ...canvasAttributes(canvas) };
    return serializeShapes([{ tag: "symbol", attributes, children: drawing.shapes }], prefixOf(id));
  });
  // Sized to nothing rather than hidden: gradients inside `display: none` do not paint.
  const sprite = `<svg xmlns="http://www.w3.org/2000/svg" width="0" height="0" aria-hidden="true">\n${symbols.join("\n")}\n</svg>\n`;

  return [
    ["dist/sprite.svg", sprite],
    ...files.map(({ path, id, size, drawing }): OutputFiles[number] => [
      `dist/svg/${path}.svg`,
      `${standaloneSvg(drawing, canvas, { size, idPrefix: prefixOf(id) })}\n`,
    ]),
  ];
}
