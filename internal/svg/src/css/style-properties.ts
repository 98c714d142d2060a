import { UNPAINTED } from "../values/color.js";

/** The inherited properties that affect a drawing, with their initial values. */
export const INHERITED = {
  color: "currentColor",
  fill: UNPAINTED,
  "fill-opacity": "1",
  "fill-rule": "nonzero",
  "clip-rule": "nonzero",
  stroke: "none",
  "stroke-width": "1",
  "stroke-opacity": "1",
  "stroke-linecap": "butt",
  "stroke-linejoin": "miter",
  "stroke-miterlimit": "4",
  "stroke-dasharray": "none",
  "stroke-dashoffset": "0",
  "paint-order": "normal",
  "shape-rendering": "auto",
  visibility: "visible",
  "marker-start": "none",
  "marker-mid": "none",
  "marker-end": "none",
  "color-interpolation": "sRGB",
  "color-interpolation-filters": "linearRGB",
};

const NOT_INHERITED = {
  display: "inline",
  opacity: "1",
  overflow: "visible",
  transform: "none",
  "transform-origin": "0 0",
  "transform-box": "view-box",
  "clip-path": "none",
  mask: "none",
  "mask-type": "luminance",
  filter: "none",
  "stop-color": "#000000",
  "stop-opacity": "1",
  "flood-color": "#000000",
  "flood-opacity": "1",
  "lighting-color": "#ffffff",
  "vector-effect": "none",
  "mix-blend-mode": "normal",
  isolation: "auto",
  "background-color": "transparent",
};

/** Browsers ignore attributes with these names. */
export const CSS_ONLY = new Set([
  "mix-blend-mode",
  "isolation",
  "background-color",
  "transform-box",
]);

export const BLEND_MODES = [
  "normal multiply screen darken lighten overlay color-dodge color-burn hard-light soft-light",
  "difference exclusion hue saturation color luminosity",
].flatMap((words) => words.split(" "));

export const INITIAL_VALUES = new Map(Object.entries({ ...INHERITED, ...NOT_INHERITED }));

export const KEYWORDS = new Map<string, string[]>([
  ["fill-rule", ["nonzero", "evenodd"]],
  ["clip-rule", ["nonzero", "evenodd"]],
  ["stroke-linecap", ["butt", "round", "square"]],
  ["stroke-linejoin", ["miter", "round", "bevel"]],
  ["shape-rendering", ["auto", "optimizeSpeed", "crispEdges", "geometricPrecision"]],
  ["visibility", ["visible", "hidden", "collapse"]],
  ["mix-blend-mode", BLEND_MODES],
  ["mask-type", ["luminance", "alpha"]],
  ["color-interpolation", ["auto", "sRGB", "linearRGB"]],
  ["color-interpolation-filters", ["auto", "sRGB", "linearRGB"]],
]);

/** Attributes that CSS can set too. */
export const GEOMETRY = new Set(["x", "y", "cx", "cy", "r", "rx", "ry", "width", "height"]);

// Text, page layout, interaction and editors' own properties.
const NO_EFFECT = new RegExp(
  `^(${[
    "-inkscape-.*|inkscape-.*|solid-.*|enable-background|color-(rendering|profile|scheme)",
    "image-rendering|font(-.*)?|text-.*|line-.*|(letter|word)-spacing|white-space(-.*)?|kerning",
    "direction|writing-mode|unicode-bidi|.*-baseline|baseline-shift|block-progression|inline-size",
    "glyph-orientation-.*|shape-(padding|inside|margin|subtract)|cursor|pointer-events|user-select",
    "transition(-.*)?|flex(-.*)?|(margin|padding)(-.*)?|vertical-align|box-sizing|position|float",
    "top|left|right|bottom|z-index|(min|max)-(width|height)|align-self|will-change|outline(-.*)?",
    "forced-color-adjust|backface-visibility|touch-action",
  ].join("|")})$`,
);

const NEUTRAL_VALUE = /^(none|normal|auto|transparent|initial|unset|0)$/i;

/** Whether a declaration that no attribute can carry may be left out without changing the art. */
export function hasNoEffect(property: string, value: string): boolean {
  return (
    NO_EFFECT.test(property.replace(/^-(webkit|moz|ms|o)-/, "")) ||
    /^-(moz|ms|o)-/.test(property) ||
    (!["all", "d"].includes(property) &&
      `${property}:${value}` !== "scale:0" &&
      NEUTRAL_VALUE.test(value))
  );
}
