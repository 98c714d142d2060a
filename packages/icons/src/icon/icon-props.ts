import type { SVGAttributes } from "react";
import type { IconName } from "../../icon-names.generated.js";

/** Pixels, a step of the scale (16, 24, 32, 48 and 80 px), a CSS length, or `auto` for none. */
export type IconSize = number | "sm" | "md" | "lg" | "xl" | "2xl" | "auto" | (string & {});

export type IconVariant = "regular" | "filled" | "auto";

export type IconTone =
  "inherit" | "default" | "subtle" | "success" | "warning" | "danger" | "info" | "discovery";

export interface IconProps extends Omit<
  SVGAttributes<SVGSVGElement>,
  "name" | "children" | "dangerouslySetInnerHTML"
> {
  name: IconName;
  /** @defaultValue `"1em"` */
  size?: IconSize | undefined;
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
  /** For stroked artwork, in units of the 20 by 20 grid. */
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
