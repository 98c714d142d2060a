import { ID_MARK, type Drawing, type Shape } from "../drawing.js";
import { applyStyles } from "./css/apply-styles.js";
import { CURRENT_COLOR, shortenColor } from "./values/color.js";
import { crop, differs, hasPaint } from "./pixels/compare-pixels.js";
import { decodeSvg } from "./xml/decode-svg.js";
import { flatten, type Flattened } from "./flatten/flatten.js";
import { markStrokes } from "./finish/mark-strokes.js";
import { optimizeShapes } from "./finish/optimize-shapes.js";
import { boxOutline } from "./flatten/outline.js";
import { parseXml } from "./xml/parse-xml.js";
import { renderShapes } from "./pixels/render-pixels.js";
import { renderSource } from "./pixels/render-source.js";
import { screenElements } from "./xml/screen-elements.js";
import { SvgError, type Problem } from "./svg-error.js";
import { takeRootBox } from "./values/viewport.js";

// Unlike black, this shows up any shape that follows `currentColor` when it should not.
const TEXT_COLOR = "#c2187a";
const MAX_PROBED_COLORS = 12;

type Redraw = (recolor: (color: string) => string) => Flattened;

function assemble({ shapes, definitions }: Flattened): Shape[] {
  if (definitions.length === 0) return shapes;
  return [{ tag: "defs", attributes: {}, children: definitions }, ...shapes];
}

function clipToFrame(art: Flattened): Flattened {
  const id = `${ID_MARK}${art.definitions.length}`;
  const edge = { tag: "path", attributes: { d: boxOutline(art.frame) }, children: [] };
  return {
    ...art,
    definitions: [...art.definitions, { tag: "clipPath", attributes: { id }, children: [edge] }],
    shapes: [{ tag: "g", attributes: { "clip-path": `url(#${id})` }, children: art.shapes }],
  };
}

/** The only colour that can be seen. One that is covered, clipped or off the artboard cannot. */
function findOnlyColor(colors: string[], redraw: Redraw): string | undefined {
  if (colors.length === 1) return colors[0];
  if (colors.length > MAX_PROBED_COLORS) return undefined;
  let only: string | undefined;
  for (const candidate of colors) {
    const probe = redraw((color) => (color === candidate ? "#f00" : "#000"));
    const pixels = crop(renderShapes(assemble(probe), TEXT_COLOR), probe.frame, "inside");
    if (!hasPaint(pixels, "red")) continue;
    if (only !== undefined) return undefined;
    only = candidate;
  }
  return only;
}

/**
 * Turns an SVG file, or the markup of an icon component, into a drawing on the grid.
 * Throws an `SvgError` that lists the causes if it is unsafe or would not look the same.
 *
 * @example
 * const { shapes, multicolor } = importSvg(readFileSync("logo.svg"));
 */
export function importSvg(source: Uint8Array | string): Drawing {
  const problems: Problem[] = [];
  const root = parseXml(decodeSvg(source), problems);
  screenElements(root, problems);
  applyStyles(root, problems);
  const box = takeRootBox(root, problems);
  if (!box) throw new SvgError(problems);

  const redraw: Redraw = (recolor) => flatten(root, box, recolor, problems);
  const colors = new Set<string>();
  const colored = redraw((color) => {
    colors.add(color);
    return shortenColor(color);
  });
  if (problems.length > 0) throw new SvgError(problems);

  const { frame, magnification, hasColorFilter, offFrame } = colored;
  const original = renderSource(root, box, TEXT_COLOR, offFrame);
  const before = crop(original, frame, "inside");
  if (!hasPaint(before)) {
    const message =
      "The drawing is empty: nothing visible lies inside its viewBox. Check that the layers are shown, painted and on the artboard.";
    throw new SvgError({ message });
  }

  const onlyColor = hasColorFilter ? undefined : findOnlyColor([...colors], redraw);
  const multicolor = onlyColor === undefined;
  const art = multicolor ? colored : redraw(() => CURRENT_COLOR);
  const textColor = multicolor || onlyColor === CURRENT_COLOR ? TEXT_COLOR : onlyColor;

  for (const careful of [false, true]) {
    const finish = (flattened: Flattened): Shape[] => {
      const shapes = optimizeShapes(assemble(flattened), magnification, careful);
      return multicolor ? shapes : markStrokes(shapes);
    };
    let shapes = finish(art);
    let after = renderShapes(shapes, textColor);
    // The square has room beside a viewBox that is not square, where the file showed nothing.
    if (frame.width !== frame.height && hasPaint(crop(after, frame, "outside"))) {
      shapes = finish(clipToFrame(art));
      after = renderShapes(shapes, textColor);
    }
    if (!differs(before, crop(after, frame, "inside"))) return { shapes, multicolor };
  }
  const message =
    "The drawing would change: its pixels differ after import. Flatten its effects and outline its strokes in the design tool, then export it again.";
  throw new SvgError({ message });
}
