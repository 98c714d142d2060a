import type { FunctionComponent, RefAttributes, SVGAttributes } from "react";
import type { IconProps } from "../icon/icon-props.js";

type OwnProps = Omit<IconProps, keyof SVGAttributes<SVGSVGElement>>;

/**
 * The props of a component from `iconComponent`: those of `<Icon>`, and those that code written
 * for an icon provider hands to any icon. They can be spread onto an `<svg>`.
 */
export interface IconComponentProps<Stroke = string>
  extends Omit<SVGAttributes<SVGSVGElement>, "stroke">, OwnProps, RefAttributes<SVGSVGElement> {
  /** A colour, or a number for `strokeWidth`. */
  stroke?: Stroke | undefined;
  /** With `strokeGrid`, keeps the lines' width in pixels at any size. */
  absoluteStrokeWidth?: boolean | undefined;
  /** The same as `fill`. */
  primaryFill?: string | undefined;
  /** Shows the filled drawing of a component whose variant is `auto`. */
  filled?: boolean | undefined;
  /** `"fill"` shows the filled drawing. */
  weight?: string | undefined;
  /** The same as `title`. */
  alt?: string | undefined;
  /** Flips the icon, in a contract that emulates Phosphor. */
  mirrored?: boolean | undefined;
  /** The same as that style, in a contract that emulates Octicons. */
  verticalAlign?: "middle" | "text-bottom" | "text-top" | "top" | "unset" | undefined;
}

/**
 * The type of a prop or map that holds an icon as a component. An app's own SVG components fit too.
 * `IconComponent<string | number>` also takes a width as its `stroke`.
 *
 * @example
 * const items: { icon: IconComponent }[] = [{ icon: iconComponent("delete") }];
 */
export type IconComponent<Stroke = string> = {
  // As a method, it takes components whose props are narrower as well as wider.
  draw(props: IconComponentProps<Stroke>): ReturnType<FunctionComponent>;
}["draw"] & { displayName?: string | undefined };

/** The props that a component starts from, and how it reads those of its callers. */
export interface IconDefaults extends Omit<IconProps, "name"> {
  /**
   * The side of the viewBox that callers think of, such as 24. The component then acts like a plain
   * `<svg>` of lines on that grid: widths are in its units, and `fill` fills the inside.
   */
  strokeGrid?: number | undefined;
  /** Ignores callers' `size`, `width`, `height`, `viewBox` and `fill`, and shows no tooltip. */
  fixed?: boolean | undefined;
  /** `false` keeps the component from acting like the provider that the config's `emulate` names. */
  emulate?: boolean | undefined;
  /** Makes it a plain function, which code may call. It needs `emulate` in the config. */
  callable?: boolean | undefined;
  /**
   * Draws each variant as an `<svg>` of its own, with the class `<halves>-regular` or
   * `<halves>-filled`, and hides one of them. It needs `emulate` in the config.
   */
  halves?: string | undefined;
  /** With `halves`, the size of the filled half, where that is not the other half's. */
  filledSize?: IconProps["size"];
  [attribute: `data-${string}`]: string | undefined;
}
