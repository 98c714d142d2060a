import svgpath from "svgpath";
import type { Shape } from "../../drawing.js";
import { IDENTITY, multiply, parseTransform, type Matrix } from "../values/matrix.js";
import type { Box } from "../values/viewport.js";
import type { SourceElement } from "../xml/source-element.js";
import type { Scope } from "./scope.js";

/** False only if nothing that `shape` paints can lie inside `box`. */
function mayReach(shape: Shape, box: Box, outer: Matrix = IDENTITY): boolean {
  const { attributes, children } = shape;
  // A filter can move paint any distance.
  if ("filter" in attributes) return true;
  const matrix = multiply(outer, parseTransform(attributes.transform ?? "") ?? IDENTITY);
  if (attributes.d === undefined) return children.some((child) => mayReach(child, box, matrix));

  const miter = Math.max(2, Number(attributes["stroke-miterlimit"] ?? 4));
  const margin =
    Number(attributes["stroke-width"] ?? 0) * miter * Math.hypot(...matrix.slice(0, 4));
  const [a, b, c, d, e, f] = matrix;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  // A curve stays among its control points.
  const include = (localX: number, localY: number): void => {
    const [x, y] = [a * localX + c * localY + e, b * localX + d * localY + f];
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
  };
  svgpath(attributes.d)
    .abs()
    .unshort()
    .unarc()
    .iterate(([command, ...values], _, x, y) => {
      if (command === "H") include(values[0] ?? x, y);
      else if (command === "V") include(x, values[0] ?? y);
      else
        for (let at = 0; at < values.length; at += 2) include(values[at] ?? x, values[at + 1] ?? y);
    });
  return (
    right + margin >= box.x &&
    left - margin <= box.x + box.width &&
    bottom + margin >= box.y &&
    top - margin <= box.y + box.height
  );
}

// Spares measuring a path again for each group round it.
const inFrame = new WeakSet<Shape>();

/** Draws an element, unless it is one of the scraps that designers leave beside the artboard. */
export function dropOffFrame(element: SourceElement, scope: Scope, draw: () => Shape[]): Shape[] {
  const { run } = scope;
  const droppedBefore = run.droppedCount;
  const drawn = draw();
  const isInGrid = scope.role === "art" && scope.outerScale === undefined && !scope.keepsBounds;
  const shown = drawn.find(
    (shape) => !isInGrid || inFrame.has(shape) || mayReach(shape, run.frame),
  );
  const reaches = shown !== undefined;
  if (reaches && isInGrid) inFrame.add(shown);
  if (drawn.length > 0 && !reaches) run.droppedCount++;
  // An element that is empty for another reason stays in the original, for the pixel check to judge.
  const isDropped = !reaches && run.droppedCount > droppedBefore;
  run.reachesFrame.set(element, !isDropped || run.reachesFrame.get(element) === true);
  return reaches ? drawn : [];
}
