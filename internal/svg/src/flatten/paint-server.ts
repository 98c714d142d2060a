import { splitAlpha } from "../values/color.js";
import type { Shape } from "../drawing.js";
import { formatNumber, parseLength } from "../values/length.js";
import { multiply, transformAttribute, type Matrix } from "../values/matrix.js";
import { readTransform } from "./own-transform.js";
import { parseFragment } from "../values/reference.js";
import {
  define,
  enter,
  enterDefinition,
  follow,
  inUnitBox,
  readBox,
  readLength,
  styleInPlace,
  underTransform,
  type Scope,
} from "./scope.js";
import type { SourceElement } from "../xml/source-element.js";
import { boxAttributes, fitViewBox, readViewBox } from "../values/viewport.js";

export const PAINT_SERVER_TAGS = ["linearGradient", "radialGradient", "pattern"];

const ASPECT_RATIO = /^(none|xM(in|id|ax)YM(in|id|ax))( +(meet|slice))?$/;

/** A gradient or pattern together with what it takes from the ones that its `href` leads to. */
export function withTemplates(scope: Scope, element: SourceElement): SourceElement {
  const href = element.attributes.get("href");
  const inner = enter(scope, element);
  const target = href && follow(inner, element, "href", parseFragment(href), PAINT_SERVER_TAGS);
  if (!target) return element;
  const template = withTemplates(inner, target);
  return {
    ...element,
    attributes: new Map([...template.attributes, ...element.attributes]),
    children: element.children.length > 0 ? element.children : template.children,
  };
}

export function isInUserSpace(gradient: SourceElement): boolean {
  return gradient.attributes.get("gradientUnits") === "userSpaceOnUse";
}

function drawStop(scope: Scope, stop: SourceElement): Shape {
  scope.run.spendElements(1, stop.line);
  const { attributes } = stop;
  const written = attributes.get("stop-color") ?? "#000000";
  const { color, alpha } = splitAlpha(written, styleInPlace(scope, stop).color);
  const opacity = alpha * Number(attributes.get("stop-opacity") ?? 1);
  const offset = parseLength(attributes.get("offset") ?? "0", 1) ?? 0;
  return {
    tag: "stop",
    attributes: {
      offset: formatNumber(offset, 4),
      "stop-color": scope.recolor(color),
      ...(opacity < 1 && { "stop-opacity": formatNumber(opacity, 3) }),
    },
    children: [],
  };
}

function defineGradient(scope: Scope, gradient: SourceElement, baked: Matrix): string | undefined {
  const stops = gradient.children.filter(({ tag }) => tag === "stop");
  if (stops.length === 0) return undefined;
  const inUserSpace = isInUserSpace(gradient);
  const space = inUserSpace ? scope : inUnitBox(scope);
  const defaults: Record<string, string | undefined> =
    gradient.tag === "linearGradient"
      ? { x1: "0", y1: "0", x2: "100%", y2: "0" }
      : { cx: "50%", cy: "50%", r: "50%", fx: undefined, fy: undefined, fr: undefined };
  const attributes: Record<string, string> = {};
  for (const [name, fallback] of Object.entries(defaults)) {
    if (fallback === undefined && !gradient.attributes.has(name)) continue;
    attributes[name] = formatNumber(readLength(space, gradient, name, fallback));
  }
  if (inUserSpace) attributes.gradientUnits = "userSpaceOnUse";
  const spread = gradient.attributes.get("spreadMethod");
  if (spread === "reflect" || spread === "repeat") attributes.spreadMethod = spread;
  if (styleInPlace(scope, gradient)["color-interpolation"] === "linearRGB") {
    attributes["color-interpolation"] = "linearRGB";
  }
  const own = readTransform(scope, gradient, "gradientTransform");
  const matrix = inUserSpace ? multiply(baked, own) : own;
  return define(scope.run, {
    tag: gradient.tag,
    attributes: { ...attributes, ...transformAttribute(matrix, "gradientTransform") },
    children: stops.map((stop) => drawStop(scope, stop)),
  });
}

function definePattern(scope: Scope, pattern: SourceElement): string | undefined {
  const inUserSpace = pattern.attributes.get("patternUnits") === "userSpaceOnUse";
  const tile = readBox(inUserSpace ? scope : inUnitBox(scope), pattern, "0", "0");
  const matrix = readTransform(scope, pattern, "patternTransform");
  const attributes = { ...boxAttributes(tile), ...transformAttribute(matrix, "patternTransform") };
  if (inUserSpace) attributes.patternUnits = "userSpaceOnUse";

  let content = underTransform(scope, matrix);
  const viewBox = readViewBox(pattern, scope.run.problems);
  if (viewBox) {
    attributes.viewBox = Object.values(boxAttributes(viewBox)).join(" ");
    const aspectRatio = pattern.attributes.get("preserveAspectRatio") ?? "";
    if (ASPECT_RATIO.test(aspectRatio)) attributes.preserveAspectRatio = aspectRatio;
    content = underTransform(content, fitViewBox(viewBox, inUserSpace ? tile : scope.viewport));
  } else if (pattern.attributes.get("patternContentUnits") === "objectBoundingBox") {
    attributes.patternContentUnits = "objectBoundingBox";
    content = { ...inUnitBox(scope), viewport: scope.viewport };
  }
  const children = scope.run.drawChildren(pattern, content);
  return children.length === 0
    ? undefined
    : define(scope.run, { tag: "pattern", attributes, children });
}

/**
 * The `url()` of a paint for a shape whose path data has `baked` applied, which for a pattern
 * must be the identity. Undefined if it paints nothing.
 */
export function definePaint(
  scope: Scope,
  source: SourceElement,
  baked: Matrix,
): string | undefined {
  const server = withTemplates(scope, source);
  return server.tag === "pattern"
    ? definePattern(enterDefinition(scope, source), server)
    : defineGradient(scope, server, baked);
}
