// The run time has these three too. They are part of the format of the glyphs that it is given.

/** The side of the square viewBox that a contract with no canvas draws on. */
export const GRID = 20;

/** Starts every id, so that each place that shows a glyph can put its own prefix there. */
export const ID_MARK = "$";

/** Marks a shape whose stroke follows the `strokeWidth` prop and `--icon-stroke-width`. */
export const STROKE_CLASS = "ic-stroke";

/** An SVG element, with tag and attribute names as SVG markup spells them. */
export interface Shape {
  tag: string;
  attributes: Record<string, string>;
  children: Shape[];
}

/**
 * The children of a canvas's `<svg>`, whose paint they inherit. With no canvas, that is
 * `<svg viewBox="0 0 20 20" fill="currentColor">`.
 *
 * There is no text, no `style` and no namespace. `ID_MARK` appears only in ids (`$0`) and in
 * references to them (`#$0`, `url(#$0)`). The only class is `STROKE_CLASS`: such a shape has no
 * `stroke-width` of its own and inherits it, in grid units, from a `<g>` above it.
 */
export interface Drawing {
  shapes: Shape[];
  /** False when all of the drawing follows `currentColor`. */
  multicolor: boolean;
}
