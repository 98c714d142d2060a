import { canvasPaint, gridOf, type Canvas } from "../canvas.js";
import type { Drawing } from "../drawing.js";
import { markStrokes } from "../finish/mark-strokes.js";
import { fitViewBox, type Box } from "../values/viewport.js";
import { moveShapes } from "./move-shapes.js";
import { inheritPaint, resolvePaint, samePaint, type Paint } from "./paint.js";

/** The `<svg>` that shapes were drawn in. */
export interface Frame {
  box: Box;
  paint: Paint;
}

function frameOf(canvas: Canvas | undefined): Frame {
  const grid = gridOf(canvas);
  return { box: { x: 0, y: 0, width: grid, height: grid }, paint: canvasPaint(canvas) };
}

export function isFrameOf({ box, paint }: Frame, canvas: Canvas | undefined): boolean {
  const grid = gridOf(canvas);
  const hasGrid = box.x === 0 && box.y === 0 && box.width === grid && box.height === grid;
  return hasGrid && samePaint(paint, canvasPaint(canvas));
}

/** The same picture on a canvas. Each shape says only where its paint differs from the canvas's. */
export function reframe(drawing: Drawing, from: Frame, canvas: Canvas | undefined): Drawing {
  const { multicolor } = drawing;
  const to = frameOf(canvas);
  const moved = moveShapes(resolvePaint(drawing.shapes, from.paint), fitViewBox(from.box, to.box));
  const shapes = inheritPaint(moved, to.paint, multicolor);
  return { shapes: multicolor ? shapes : markStrokes(shapes), multicolor };
}

/**
 * Takes a drawing from the canvas that it was compiled for to another, where it is the same picture.
 * Either may be `undefined`, for a contract with no canvas.
 */
export function fitDrawing(
  drawing: Drawing,
  from: Canvas | undefined,
  to: Canvas | undefined,
): Drawing {
  const frame = frameOf(from);
  return isFrameOf(frame, to) ? drawing : reframe(drawing, frame, to);
}
