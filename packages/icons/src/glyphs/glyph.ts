/** An SVG element with React's prop names. A string is short for a `<path>` with that `d`. */
export type GlyphShape =
  | string
  | readonly [tag: string, props: Readonly<Record<string, string>>, ...children: GlyphShape[]];

/** The default export of a glyph module. */
export type Glyph = readonly [regular: readonly GlyphShape[], filled?: readonly GlyphShape[]];

/** The side of the square viewBox that every glyph is drawn on. */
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

/** Checks a module's data before it is cached, so that drawing it cannot throw. */
export function isGlyph(value: unknown): value is Glyph {
  return (
    Array.isArray(value) &&
    value.length > 0 &&
    value.every((shapes) => Array.isArray(shapes) && shapes.length > 0 && shapes.every(isShape))
  );
}
