/** A contract's canvas, as the compiler writes it for the run time. */
export interface CanvasData {
  /** The side of the square `viewBox`. */
  grid: number;
  /** The default of the `size` prop. */
  size?: number | string;
  /** The default of the `baseline` prop. */
  baseline?: boolean;
  /** The `<svg>`'s `vertical-align`. */
  align?: string;
  /** Whether the `<svg>` strokes with the text's colour and fills with nothing. */
  strokes: boolean;
  /** The defaults of the `<svg>`, by React's prop names. */
  props: Readonly<Record<string, string>>;
  /** The classes of every icon. */
  className: string;
  /** The classes of the two drawings of `variant="auto"`. */
  regularClass: string;
  filledClass: string;
}
