import type { Contract } from "../model/contract.js";
import { GRID } from "@icon-contract/svg/drawing";
import { serializeShapes } from "@icon-contract/svg/serialize-shapes";
import type { OutputFiles } from "./output-files.js";

const XMLNS = 'xmlns="http://www.w3.org/2000/svg"';
const CANVAS = `viewBox="0 0 ${GRID} ${GRID}" fill="currentColor"`;

/** The regular drawing of every current and former name, as files and as a sprite. */
export function svgFiles({ icons }: Contract): OutputFiles {
  const drawings = icons.flatMap((icon) =>
    [icon.name, ...icon.formerNames].map((name) => ({
      name,
      // No name has an underscore, so these ids cannot meet a symbol's.
      body: serializeShapes(icon.regular.drawing.shapes, `${name}_`),
    })),
  );
  const symbols = drawings.map(
    ({ name, body }) => `<symbol id="${name}" ${CANVAS}>${body}</symbol>`,
  );
  // Sized to nothing rather than hidden: gradients inside `display: none` do not paint.
  const sprite = `<svg ${XMLNS} width="0" height="0" aria-hidden="true">\n${symbols.join("\n")}\n</svg>\n`;

  return [
    ["dist/sprite.svg", sprite],
    ...drawings.map(({ name, body }): OutputFiles[number] => [
      `dist/svg/${name}.svg`,
      `<svg ${XMLNS} width="${GRID}" height="${GRID}" ${CANVAS}>${body}</svg>\n`,
    ]),
  ];
}
