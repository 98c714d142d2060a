import { hasSizes } from "../../generated/canvas.js";

/** An SVG element with React's prop names. A string is short for a `<path>` with that `d`. */
export type GlyphShape =
  | string
  | readonly [tag: string, props: Readonly<Record<string, string>>, ...children: GlyphShape[]];

export type Drawing = readonly GlyphShape[];

/** `true` stands for the glyph's own drawing of that variant, and `null` for none at this size. */
export type SizedDrawing = Drawing | true | null;

/** The drawings for particular sizes, by whole pixels. */
export type Sizes = Readonly<
  Record<string, readonly [regular: SizedDrawing, filled?: SizedDrawing]>
>;

/** The default export of a glyph module. */
export type Glyph = readonly [regular: Drawing, filled?: Drawing | null, sizes?: Sizes];

/** The side of the square viewBox in a contract with no canvas. */
export const GRID = 20;

/** Marks a shape whose stroke follows the `strokeWidth` prop and `--icon-stroke-width`. */
export const STROKE_CLASS = "ic-stroke";

/** Starts every id, so that each place that shows a glyph can put its own prefix there. */
export const ID_MARK = "$";

function isShape(value: unknown): boolean {
  if (!Array.isArray(value)) return typeof value === "string";
  const [tag, props, ...children]: unknown[] = value;
  return (
    typeof tag === "string" &&
    typeof props === "object" &&
    props !== null &&
    Object.values(props).every((prop) => typeof prop === "string") &&
    children.every(isShape)
  );
}

/** All the drawings of a glyph with sizes, or whatever stands in their places in other data. */
function sizedDrawings([regular, filled, sizes]: unknown[]): unknown[] {
  const sized = Object.values(sizes ?? {}).flatMap((pair): unknown[] =>
    Array.isArray(pair) ? pair.filter((drawing) => drawing !== null && drawing !== true) : [pair],
  );
  return [regular, filled ?? regular, ...sized];
}

/**
 * Checks data before it is cached, so that drawing it cannot throw. Each drawing must also pass
 * `accepts`, if that is given.
 */
export function isGlyph(value: unknown, accepts?: (drawing: Drawing) => boolean): value is Glyph {
  return (
    Array.isArray(value) &&
    value.length > 0 &&
    (hasSizes ? sizedDrawings(value) : value).every(
      (shapes) =>
        Array.isArray(shapes) &&
        shapes.length > 0 &&
        shapes.every(isShape) &&
        (!accepts || accepts(shapes)),
    )
  );
}
