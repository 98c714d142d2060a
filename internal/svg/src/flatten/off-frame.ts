import type { Shape } from "../drawing.js";
import { paintBounds, touches } from "../geometry/bounds.js";
import type { Box } from "../values/viewport.js";
import type { SourceElement } from "../xml/source-element.js";
import type { Scope } from "./scope.js";

/** False only if nothing that `shape` paints can lie inside `box`. */
function mayReach(shape: Shape, box: Box): boolean {
  for (const bounds of paintBounds(shape)) if (touches(bounds, box)) return true;
  return false;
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
