import svgpath from "svgpath";
import type { Point } from "../values/matrix.js";
import { segmentPoints } from "./polygons.js";

/** A corner of a path, with the directions in which the path reaches and leaves it, in radians. */
interface Vertex {
  point: Point;
  arriving?: number | undefined;
  leaving?: number | undefined;
}

/** From the first point to the next that differs from it. */
function heading([from, ...rest]: Point[]): number | undefined {
  const to = from && rest.find(([x, y]) => Math.hypot(x - from[0], y - from[1]) > 1e-9);
  return to && Math.atan2(to[1] - from[1], to[0] - from[0]);
}

function arcPoints(start: Point, values: number[]): Point[] {
  const points: Point[] = [];
  svgpath(`M${start.join(" ")}A${values.join(" ")}`)
    .unarc()
    .iterate(([command, ...piece]) => void points.push(...segmentPoints(command, piece, start)));
  return points;
}

function bisect({ arriving, leaving }: Vertex): number {
  if (arriving === undefined || leaving === undefined) return arriving ?? leaving ?? 0;
  const wraps = Math.abs(arriving - leaving) > Math.PI - 1e-9;
  return (arriving + leaving) / 2 + (wraps ? Math.PI : 0);
}

/** Where markers go on a path, and the angle of the path there. */
export function listVertices(data: string): { point: Point; angle: number }[] {
  const vertices: Vertex[] = [];
  let first: Vertex = { point: [0, 0] };
  svgpath(data)
    .abs()
    .unshort()
    .iterate(([command, ...values], _, x, y) => {
      const start: Point = [x, y];
      const rest =
        command === "Z"
          ? [first.point]
          : command === "A"
            ? arcPoints(start, values)
            : segmentPoints(command, values, start);
      const vertex: Vertex = { point: rest.at(-1) ?? start };
      const previous = vertices.at(-1);
      vertices.push(vertex);
      if (command === "M" || !previous) return void (first = vertex);

      const backwards = heading([start, ...rest].reverse());
      previous.leaving = heading([start, ...rest]) ?? previous.arriving;
      vertex.arriving =
        backwards === undefined ? previous.leaving : backwards + (backwards > 0 ? -1 : 1) * Math.PI;
      if (command === "Z") [vertex.leaving, first.arriving] = [first.leaving, vertex.arriving];
    });
  return vertices.map((vertex) => ({ point: vertex.point, angle: bisect(vertex) }));
}
