import type { Canvas } from "../canvas.js";
import type { PaintedArt } from "../colors/paint-art.js";
import type { Drawing } from "../drawing.js";
import { assemble } from "../flatten/flatten.js";
import { crop, hasPaint } from "../pixels/compare-pixels.js";
import { renderShapes, TEXT_COLOR } from "../pixels/render-pixels.js";
import type { Artwork } from "../read-artwork.js";
import { isFrameOf, reframe } from "./fit-drawing.js";
import { ownShapes } from "./own-shapes.js";

/** Whether there is a picture, and none of it in the room beside a box that is not square. */
function fillsOnlyItsBox({ art }: PaintedArt): boolean {
  const pixels = renderShapes(assemble(art), TEXT_COLOR);
  return hasPaint(pixels) && !hasPaint(crop(pixels, art.frame, "outside"));
}

/**
 * Puts plain artwork on a canvas with its own elements, in their order. Nothing is redrawn, so
 * nothing has to be compared. Returns `undefined` for artwork that has to be flattened.
 */
export function keepElements(
  artwork: Artwork,
  canvas: Canvas | undefined,
  verbatim: boolean,
): Drawing | undefined {
  const { box, painted } = artwork;
  const { multicolor, colored } = painted;
  const svg = ownShapes(artwork);
  if (!svg || colored.shapes.length === 0 || colored.offFrame.size > 0) return undefined;
  // Rendering is most of the cost, and a provider's square glyphs give it nothing to find.
  if ((!verbatim || box.width !== box.height) && !fillsOnlyItsBox(painted)) return undefined;

  const { opacity, ...paint } = svg.attributes;
  // Flattening has refused any root transform that moves something.
  delete paint.transform;
  const shapes =
    opacity === undefined ? svg.children : [{ ...svg, tag: "g", attributes: { opacity } }];
  const drawing = { shapes, multicolor };
  const frame = { box, paint };
  return verbatim && isFrameOf(frame, canvas) ? drawing : reframe(drawing, frame, canvas);
}
