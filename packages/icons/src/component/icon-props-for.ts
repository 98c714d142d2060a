import { canvas } from "../../generated/canvas.js";
import { GRID } from "../glyphs/glyph.js";
import type { IconProps } from "../icon/icon-props.js";
import type { IconComponentProps, IconDefaults } from "./component-props.js";

export type GivenProps = IconComponentProps<string | number>;

const IGNORED_WHEN_FIXED = /^(size|width|height|viewBox|fill|variant|tone|idPrefix)$/;

function scaled(width: number | string, factor: number): number | string {
  return Number.isNaN(Number(width)) ? `calc(${width} * ${factor})` : Number(width) * factor;
}

/** What `<Icon>` gets for the props that a component was given. An undefined one hides no default. */
export function iconPropsFor(
  { strokeGrid, fixed, ...defaults }: IconDefaults,
  given: GivenProps,
): Omit<IconProps, "name"> {
  const defined = Object.entries(given).filter(
    ([key, value]) => value !== undefined && !(fixed && IGNORED_WHEN_FIXED.test(key)),
  );
  const all: GivenProps = { ...defaults, ...Object.fromEntries(defined) };
  const { absoluteStrokeWidth, alt, filled, primaryFill, stroke, weight, ...rest } = all;
  const props: Omit<IconProps, "name"> = rest;

  if (/^([\d.]|calc\()/.test(String(stroke))) props.strokeWidth = given.strokeWidth ?? stroke;
  else if (typeof stroke === "string") props.stroke = stroke;
  if (primaryFill) props.fill = primaryFill;
  if (alt) props.title ??= alt;
  if (weight === "fill" || (filled && props.variant === "auto")) props.variant = "filled";
  if (fixed && props.title) {
    props["aria-label"] = props.title;
    props.title = undefined;
  }
  if (strokeGrid) {
    const side = (absoluteStrokeWidth && Number(props.size)) || strokeGrid;
    const width = props.strokeWidth ?? (absoluteStrokeWidth ? 2 : undefined);
    if (width !== undefined)
      props.strokeWidth = scaled(width, (canvas ? canvas.grid : GRID) / side);
    if (props.color) props.stroke ??= props.color;
    props.inheritPaint ??= true;
    props.baseline ??= true;
  }
  return props;
}
