/** The `<svg>` that all of a contract's glyphs are drawn in. */
export interface Canvas {
  /** The side of the square `viewBox`. */
  grid: number;
  /** The default width and height, in pixels. Left out, it is `1em`. */
  size?: number;
  /** Whether icons sit on the text's baseline, as a plain `<svg>` does. */
  baseline?: boolean;
  /** Makes the `<svg>` stroke with the text's colour, where it would otherwise fill with it. */
  stroke?: {
    width: number;
    cap?: "butt" | "round" | "square";
    join?: "miter" | "round" | "bevel";
  };
}
