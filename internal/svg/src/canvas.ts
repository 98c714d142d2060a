import { GRID } from "./drawing.js";

/**
 * The `<svg>` that all of a contract's glyphs are drawn in.
 *
 * @example
 * { grid: 24, size: 24, baseline: true, stroke: { width: 2, cap: "round", join: "round" } }
 */
export interface Canvas {
  /** The side of the square `viewBox`. */
  grid: number;
  /** The default width and height: pixels, or `auto` to leave them to CSS. Left out, it is `1em`. */
  size?: number | "auto";
  /** Whether icons sit on the text's baseline, as a plain `<svg>` does. */
  baseline?: boolean;
  /** Where icons sit in a line of text instead, as CSS's `vertical-align` says it. */
  align?: "text-bottom" | "text-top" | "middle";
  /** Makes the `<svg>` stroke with the text's colour, where it would otherwise fill with it. */
  stroke?: {
    /** In the units of the grid. */
    width: number;
    cap?: "butt" | "round" | "square";
    join?: "miter" | "round" | "bevel";
  };
  /** Left out, it is `none` on a canvas with a stroke, and `currentColor` on any other. */
  fill?: "none" | "currentColor";
  /** Classes that every `<svg>` has, for CSS that was written for a provider. */
  className?: string;
  /** Classes for the two drawings of `variant="auto"`, for CSS that colours or switches them. */
  variantClasses?: { regular: string; filled: string };
  /** More attributes of every `<svg>`: `data-*`, `display`, `focusable` and `overflow`. */
  attributes?: Readonly<Record<string, string>>;
}

/** The side of the `viewBox`. Here and below, `undefined` is a contract that has no canvas. */
export function gridOf(canvas: Canvas | undefined): number {
  return canvas?.grid ?? GRID;
}

/** The paint attributes of the `<svg>`, as markup spells them. */
export function canvasPaint(canvas: Canvas | undefined): Record<string, string> {
  const stroke = canvas?.stroke;
  return {
    fill: canvas?.fill ?? (stroke ? "none" : "currentColor"),
    ...(stroke && { stroke: "currentColor", "stroke-width": String(stroke.width) }),
    ...(stroke?.cap && { "stroke-linecap": stroke.cap }),
    ...(stroke?.join && { "stroke-linejoin": stroke.join }),
  };
}

/** The attributes that an `<svg>` or a `<symbol>` needs to show a drawing of this canvas. */
export function canvasAttributes(canvas: Canvas | undefined): Record<string, string> {
  const grid = gridOf(canvas);
  return { viewBox: `0 0 ${grid} ${grid}`, ...canvasPaint(canvas) };
}

/** The same text for two canvases that make the same `<svg>`, however each is written. */
export function canvasKey(canvas: Canvas | undefined): string {
  if (!canvas) return "";
  const { grid, size, baseline = false, align, stroke, className = "", attributes = {} } = canvas;
  const { variantClasses } = canvas;
  return JSON.stringify([
    [grid, size, baseline, align, canvasPaint(canvas).fill],
    stroke && [stroke.width, stroke.cap ?? "butt", stroke.join ?? "miter"],
    className.split(" ").sort(),
    Object.entries(attributes).sort(),
    ...(variantClasses ? [variantClasses.regular, variantClasses.filled] : []),
  ]);
}

export function sameCanvas(a: Canvas | undefined, b: Canvas | undefined): boolean {
  return canvasKey(a) === canvasKey(b);
}
