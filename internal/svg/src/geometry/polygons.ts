import svgpath from "svgpath";
import { applyMatrix, type Matrix, type Point } from "../values/matrix.js";

const CURVE_STEPS = 16;

function pointOnCurve(controls: Point[], t: number): Point {
  const [first, ...rest] = controls;
  if (!first || rest.length === 0) return first ?? [0, 0];
  const between = rest.map(([x, y], at): Point => {
    const [fromX, fromY] = controls[at] ?? first;
    return [fromX + (x - fromX) * t, fromY + (y - fromY) * t];
  });
  return pointOnCurve(between, t);
}

/** The points of each subpath under `matrix`, with curves cut into short lines. */
export function toPolygons(data: string, matrix: Matrix): Point[][] {
  const polygons: Point[][] = [];
  let isClosed = false;
  svgpath(data)
    .abs()
    .unshort()
    .unarc()
    .iterate(([command, ...values], _, x, y) => {
      if (command === "M") polygons.push([]);
      else if (isClosed) polygons.push([[x, y]]);
      isClosed = command === "Z";
      const points = polygons.at(-1) ?? [];
      const controls = segmentPoints(command, values, [x, y]);
      if (controls.length < 2) return void points.push(...controls);
      for (let step = 1; step <= CURVE_STEPS; step++) {
        points.push(pointOnCurve([[x, y], ...controls], step / CURVE_STEPS));
      }
    });
  return polygons.map((points) => points.map((point) => applyMatrix(matrix, point)));
}

/** The control points and the end of an absolute segment that is not an arc. */
export function segmentPoints(command: string, values: number[], [x, y]: Point): Point[] {
  if (command === "H") return [[values[0] ?? x, y]];
  if (command === "V") return [[x, values[0] ?? y]];
  return values.flatMap((value, at): Point[] => (at % 2 ? [] : [[value, values[at + 1] ?? y]]));
}
