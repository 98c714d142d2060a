import { GRID, type Shape } from "../drawing.js";
import type { Flattened } from "../flatten/flatten.js";
import { matrixOf } from "../geometry/bounds.js";
import { toPolygons } from "../geometry/polygons.js";
import {
  contains,
  edgeSpans,
  fillSpans,
  intersect,
  unite,
  WHOLE_LINE,
  type Region,
} from "../geometry/spans.js";
import { CURRENT_COLOR } from "../values/color.js";
import { IDENTITY, type Matrix, type Point } from "../values/matrix.js";
import { parseUrl } from "../values/reference.js";

const ROWS = Array.from({ length: 200 }, (_, row) => ((row + 0.5) * GRID) / 200);
// Past this many edges measured, whatever is left counts as exposed.
const MAX_WORK = 20_000_000;
const SEE_THROUGH = ["opacity", "mask", "filter", "mix-blend-mode"];

interface Outline {
  polygons: Point[][];
  fill: Region;
  /** At least what the stroke paints. */
  stroke: Region;
}

const everywhere: Region = () => WHOLE_LINE;
const nowhere: Region = () => [];
const either =
  (regions: Region[]): Region =>
  (y) =>
    unite(regions.flatMap((region) => region(y)));
const both =
  (first: Region, second: Region): Region =>
  (y) =>
    intersect(first(y), second(y));

function hasLength([first, ...rest]: Point[]): boolean {
  return rest.some(([x, y]) => x !== first?.[0] || y !== first[1]);
}

/** The middle of each subpath, so that a speck between two rows is met too. */
function middles(polygons: Point[][]): number[] {
  return polygons.map((points) => points.reduce((sum, [, y]) => sum + y, 0) / points.length);
}

/**
 * The colours that geometry cannot show to be hidden, from the top layer down, some repeatedly.
 * Paint is hidden where it lies outside the frame, its clip or the shapes of its mask, or under
 * an opaque fill. Every doubt counts as exposed, and a filter may put its input anywhere.
 */
export function exposedColors({ shapes, definitions, frame }: Flattened): Iterable<string> {
  const byId = new Map(definitions.map((shape) => [shape.attributes.id, shape]));
  const referredTo = (value = ""): Shape | undefined => byId.get(parseUrl(value)?.id);
  let work = 0;

  function colorsOf(paint: string): string[] {
    const inside = ({ tag, attributes, children }: Shape): string[] =>
      tag === "path"
        ? [attributes.fill ?? CURRENT_COLOR, attributes.stroke ?? "none"].flatMap(colorsOf)
        : [attributes["stop-color"] ?? [], children.flatMap(inside)].flat();
    const server = referredTo(paint);
    return server ? inside(server) : paint === "none" ? [] : [paint];
  }

  function measure({ attributes }: Shape, matrix: Matrix): Outline {
    const polygons = toPolygons(attributes.d ?? "", matrix);
    const edges = polygons.reduce((sum, { length }) => sum + length, 0);
    const isEvenOdd = (attributes["fill-rule"] ?? attributes["clip-rule"]) === "evenodd";
    const corner = attributes["stroke-linejoin"] ? 0 : Number(attributes["stroke-miterlimit"] ?? 4);
    const width = Number(attributes["stroke-width"] ?? 0) * Math.hypot(...matrix.slice(0, 4));
    const stroked = attributes["stroke-linecap"] ? polygons : polygons.filter(hasLength);
    const fill: Region = (y) => {
      work += edges;
      return fillSpans(polygons, isEvenOdd, y);
    };
    const stroke: Region = (y) => {
      work += edges;
      return edgeSpans(stroked, (width / 2) * Math.max(Math.SQRT2, corner), y);
    };
    return { polygons, fill, stroke: width > 0 ? stroke : nowhere };
  }

  /** At least what a shape paints, or what a clip or mask lets through. */
  function extent(shape: Shape | undefined, outer: Matrix): Region {
    if (!shape) return everywhere;
    const { tag, attributes, children } = shape;
    if (attributes.filter ?? attributes.clipPathUnits ?? attributes.maskContentUnits) {
      return everywhere;
    }
    const matrix = matrixOf(shape, outer);
    if (tag !== "path") return either(children.map((child) => extent(child, matrix)));
    const { fill, stroke } = measure(shape, matrix);
    return either([fill, stroke]);
  }

  /** At most what a clip lets through. */
  function opening(clip: Shape | undefined, matrix: Matrix): Region {
    if (!clip) return everywhere;
    const isPlain = ({ attributes }: Shape): boolean =>
      !(attributes["clip-path"] ?? attributes.clipPathUnits);
    const parts = isPlain(clip) ? clip.children.filter(isPlain) : [];
    return either(parts.map((part) => measure(part, matrixOf(part, matrix)).fill));
  }

  /** Returns what the layers cover. `above` is what higher layers do. */
  function* visit(
    layers: Shape[],
    outer: Matrix,
    window: Region,
    above: Region,
  ): Generator<string, Region> {
    const covers: Region[] = [];
    for (const shape of layers.toReversed()) {
      const { attributes, children } = shape;
      const matrix = matrixOf(shape, outer);
      const clip = referredTo(attributes["clip-path"]);
      const allowed = both(extent(clip, matrix), extent(referredTo(attributes.mask), matrix));
      const shown = attributes.filter ? everywhere : both(window, allowed);
      const hidden = attributes.filter ? nowhere : either([above, ...covers]);

      let cover = nowhere;
      if (attributes.d === undefined) cover = yield* visit(children, matrix, shown, hidden);
      else {
        const { polygons, ...regions } = measure(shape, matrix);
        const paints = { fill: attributes.fill ?? CURRENT_COLOR, stroke: attributes.stroke };
        for (const name of ["fill", "stroke"] as const) {
          const colors = colorsOf(paints[name] ?? "none");
          const painted = both(regions[name], shown);
          const showsAt = (y: number): boolean =>
            work > MAX_WORK || !contains(hidden(y), painted(y));
          if (colors.length > 0 && [...middles(polygons), ...ROWS].some(showsAt)) yield* colors;
        }
        if (!/^(none|url)/.test(paints.fill) && !attributes["fill-opacity"]) cover = regions.fill;
      }
      if (!SEE_THROUGH.some((name) => name in attributes)) {
        covers.push(both(cover, opening(clip, matrix)));
      }
    }
    return either(covers);
  }

  const { x, y: top, width, height } = frame;
  const inFrame: Region = (y) => (y > top && y < top + height ? [[x, x + width]] : []);
  return visit(shapes, IDENTITY, inFrame, nowhere);
}
