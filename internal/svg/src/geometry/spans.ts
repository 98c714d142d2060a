import type { Point } from "../values/matrix.js";

/** Stretches of one horizontal line, in order and apart from each other. */
export type Spans = [from: number, to: number][];

/** A part of the plane, as the spans that it holds at each height. */
export type Region = (y: number) => Spans;

// Far below anything that can be drawn, and above the error of the arithmetic.
const SLACK = 1e-6;

export const WHOLE_LINE: Spans = [[-Infinity, Infinity]];

export function unite(spans: Spans): Spans {
  const united: Spans = [];
  for (const [from, to] of spans.toSorted(([a], [b]) => (a < b ? -1 : 1))) {
    const last = united.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else united.push([from, to]);
  }
  return united;
}

export function intersect(first: Spans, second: Spans): Spans {
  return first.flatMap(([a, b]) =>
    second.flatMap(([c, d]): Spans => (a < d && c < b ? [[Math.max(a, c), Math.min(b, d)]] : [])),
  );
}

export function contains(outer: Spans, inner: Spans): boolean {
  return inner.every(([a, b]) => outer.some(([c, d]) => c <= a + SLACK && b - SLACK <= d));
}

function forEachEdge(polygons: Point[][], visit: (from: Point, to: Point) => void): void {
  for (const points of polygons) {
    points.forEach((to, at) => visit(points.at(at - 1) ?? to, to));
  }
}

const crossing = ([x1, y1]: Point, [x2, y2]: Point, y: number): number =>
  x1 + ((x2 - x1) * (y - y1)) / (y2 - y1);

export function fillSpans(polygons: Point[][], isEvenOdd: boolean, y: number): Spans {
  const crossings: [x: number, turn: number][] = [];
  forEachEdge(polygons, (from, to) => {
    if (from[1] <= y !== to[1] <= y) crossings.push([crossing(from, to, y), to[1] > y ? 1 : -1]);
  });
  crossings.sort(([a], [b]) => a - b);
  let winding = 0;
  return unite(
    crossings.flatMap(([x, turn], at): Spans => {
      winding += turn;
      const next = crossings[at + 1]?.[0] ?? x;
      return (isEvenOdd ? winding % 2 : winding) !== 0 && next > x + SLACK ? [[x, next]] : [];
    }),
  );
}

/** At least everything within `reach` of the polygons' edges. */
export function edgeSpans(polygons: Point[][], reach: number, y: number): Spans {
  const spans: Spans = [];
  forEachEdge(polygons, (from, to) => {
    const top = Math.max(y - reach, Math.min(from[1], to[1]));
    const bottom = Math.min(y + reach, Math.max(from[1], to[1]));
    if (top > bottom) return;
    const ends =
      from[1] === to[1] ? [from[0], to[0]] : [crossing(from, to, top), crossing(from, to, bottom)];
    spans.push([Math.min(...ends) - reach, Math.max(...ends) + reach]);
  });
  return unite(spans);
}
