import type { SVGAttributes } from "react";
import type { CanvasProps } from "../../generated/canvas.js";
import type { IconName } from "../../icon-names.generated.js";

/** Pixels, a step of the scale (16, 24, 32, 48 and 80 px), a CSS length, or `auto` for none. */
export type IconSize = number | "sm" | "md" | "lg" | "xl" | "2xl" | "auto" | (string & {});

export type IconVariant = "regular" | "filled" | "auto";

export type IconTone =
  "inherit" | "default" | "subtle" | "success" | "warning" | "danger" | "info" | "discovery";

export interface IconProps
  extends
    Omit<SVGAttributes<SVGSVGElement>, "name" | "children" | "dangerouslySetInnerHTML">,
    CanvasProps {
  /**
   * What the icon means, such as `delete`. Only the contract's own names draw, so look one up and
   * never guess: run `icon-contract search <words>`, or read this package's `dist/names.txt`,
   * which lists every name with its meaning.
   */
  name: IconName;
  /**
   * A size in pixels also picks the drawing, for a name that has one per size.
   *
   * @defaultValue the canvas's size, or `"1em"`
   */
  size?: IconSize | undefined;
  /** Picks the drawing that `size` would pick at these pixels, for an icon that CSS sizes. */
  opticalSize?: number | undefined;
  /**
   * `auto` is filled while the enclosing control is hovered, pressed, selected, checked or
   * current, and needs `styles.css`.
   *
   * @defaultValue `"regular"`
   */
  variant?: IconVariant | undefined;
  /**
   * A colour from `styles.css`.
   *
   * @defaultValue `"inherit"`
   */
  tone?: IconTone | undefined;
  /** For stroked artwork, in units of the contract's grid: 20 by 20 unless it has a canvas. */
  strokeWidth?: number | string | undefined;
  /** `false` keeps a directional icon from mirroring in right-to-left text. */
  mirror?: boolean | undefined;
  /** Sets a `1em` icon on the baseline, like a plain `<svg>`, rather than level with the text. */
  baseline?: boolean | undefined;
  /**
   * Stroked artwork inherits its fill and stroke from the `<svg>`, as Lucide's does: `fill` then
   * paints the inside of its shapes.
   */
  inheritPaint?: boolean | undefined;
  /** A tooltip and accessible name. */
  title?: string | undefined;
}
