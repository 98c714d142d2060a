import svgpath from "svgpath";
import type { Shape } from "../drawing.js";
import { applyMatrix, IDENTITY, multiply, parseTransform, type Matrix } from "../values/matrix.js";
import type { Box } from "../values/viewport.js";
import { segmentPoints } from "./polygons.js";

export interface Bounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

const EVERYWHERE = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };

/** From the user space of a shape of the output to the space that `outer` leads to. */
export function matrixOf({ attributes }: Shape, outer: Matrix): Matrix {
  return multiply(outer, parseTransform(attributes.transform ?? "") ?? IDENTITY);
}

/** For each path of `shape`, bounds that hold all that it can paint. */
export function* paintBounds(shape: Shape, outer: Matrix = IDENTITY): Generator<Bounds> {
  const { attributes, children } = shape;
  // A filter can move paint any distance.
  if ("filter" in attributes) return yield EVERYWHERE;
  const matrix = matrixOf(shape, outer);
  for (const child of children) yield* paintBounds(child, matrix);
  if (attributes.d === undefined) return;

  const miter = Math.max(2, Number(attributes["stroke-miterlimit"] ?? 4));
  const margin =
    Number(attributes["stroke-width"] ?? 0) * miter * Math.hypot(...matrix.slice(0, 4));
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  svgpath(attributes.d)
    .abs()
    .unshort()
    .unarc()
    .iterate(([command, ...values], _, startX, startY) => {
      // A curve stays among its control points.
      for (const point of segmentPoints(command, values, [startX, startY])) {
        const [x, y] = applyMatrix(matrix, point);
        [left, right] = [Math.min(left, x), Math.max(right, x)];
        [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
      }
    });
  yield { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
}

export function touches(
  { left, top, right, bottom }: Bounds,
  { x, y, width, height }: Box,
): boolean {
  return right >= x && left <= x + width && bottom >= y && top <= y + height;
}

export function liesIn(
  { left, top, right, bottom }: Bounds,
  { x, y, width, height }: Box,
): boolean {
  return left >= x && right <= x + width && top >= y && bottom <= y + height;
}
