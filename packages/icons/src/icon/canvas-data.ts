/** A contract's canvas, as the compiler writes it for the run time. */
export interface CanvasData {
  /** The side of the square `viewBox`. */
  grid: number;
  /** The default of the `size` prop. */
  size?: number | string;
  /** Whether the `<svg>` strokes with the text's colour, where it would otherwise fill with it. */
  strokes: boolean;
  /** The defaults of the `<svg>`, by React's prop names. */
  props: Readonly<Record<string, string>>;
  /** The classes of every icon. */
  className: string;
}
