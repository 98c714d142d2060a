import type { Shape } from "../drawing.js";
import { CURRENT_COLOR, splitAlpha } from "../values/color.js";
import { formatNumber, splitList } from "../values/length.js";
import { isIdentity, isUniform, isUpright, scaleOf, transformAttribute } from "../values/matrix.js";
import { drawMarkers } from "./draw-markers.js";
import { readOutline } from "./outline.js";
import { transformOutline } from "../geometry/transform-outline.js";
import { definePaint, isInUserSpace, PAINT_SERVER_TAGS, withTemplates } from "./paint-server.js";
import { parseUrl } from "../values/reference.js";
import {
  follow,
  readLength,
  report,
  resolvePaint,
  toLength,
  underTransform,
  type Scope,
} from "./scope.js";
import { lineOf, type SourceElement } from "../xml/source-element.js";

type Attributes = Record<string, string>;
type Paint = { opacity: number } & ({ color: string } | { server: SourceElement });

function readPaint(
  scope: Scope,
  element: SourceElement,
  name: "fill" | "stroke",
): Paint | undefined {
  const opacity = Number(scope.style[`${name}-opacity`]);
  let value = resolvePaint(scope, name);
  if (opacity === 0) return undefined;
  const url = parseUrl(value);
  if (url && (url.rest === "" || scope.run.ids.has(url.id))) {
    const server = follow(scope, element, name, url.id, PAINT_SERVER_TAGS);
    return server && { server, opacity };
  }
  if (url) value = url.rest;
  if (value === "none") return undefined;
  // resvg takes `color` from the element that names `currentColor`, not from the shape.
  if (value === CURRENT_COLOR && scope.style.color !== value) scope.run.isBeyondRenderer = true;
  const { color, alpha } = splitAlpha(value, scope.style.color);
  return alpha === 0 ? undefined : { color, opacity: opacity * alpha };
}

function survivesBaking(scope: Scope, paint: Paint | undefined): boolean {
  if (!paint || "color" in paint) return true;
  if (paint.server.tag === "pattern") return false;
  return isUpright(scope.matrix) || isInUserSpace(withTemplates(scope, paint.server));
}

function paintAttributes(scope: Scope, name: string, paint: Paint | undefined): Attributes {
  if (!paint) return { [name]: "none" };
  const value =
    "color" in paint ? scope.recolor(paint.color) : definePaint(scope, paint.server, scope.matrix);
  return {
    [name]: value ?? "none",
    ...(paint.opacity < 1 && { [`${name}-opacity`]: formatNumber(paint.opacity, 3) }),
  };
}

function strokeAttributes(scope: Scope, element: SourceElement): Attributes {
  const { style } = scope;
  const length = (name: string, text: string, digits: number): string =>
    formatNumber(toLength(scope, element, name, text) * scaleOf(scope.matrix), digits);
  const attributes: Attributes = {
    "stroke-width": length("stroke-width", style["stroke-width"], 4),
  };
  if (style["stroke-linecap"] !== "butt") attributes["stroke-linecap"] = style["stroke-linecap"];
  if (style["stroke-linejoin"] !== "miter") {
    attributes["stroke-linejoin"] = style["stroke-linejoin"];
  } else if (style["stroke-miterlimit"] !== "4") {
    const limit = toLength(scope, element, "stroke-miterlimit", style["stroke-miterlimit"]);
    if (limit >= 1) attributes["stroke-miterlimit"] = formatNumber(limit);
  }
  if (style["stroke-dasharray"] !== "none") {
    scope.run.spendPathData(style["stroke-dasharray"].length, element.line);
    attributes["stroke-dasharray"] = splitList(style["stroke-dasharray"])
      .map((dash) => length("stroke-dasharray", dash, 6))
      .join(" ");
    const offset = length("stroke-dashoffset", style["stroke-dashoffset"], 6);
    if (offset !== "0") attributes["stroke-dashoffset"] = offset;
    if (element.attributes.has("pathLength")) {
      attributes.pathLength = formatNumber(readLength(scope, element, "pathLength"));
    }
  }
  if (/^(markers\s+)?stroke/.test(style["paint-order"])) attributes["paint-order"] = "stroke";
  if ((element.attributes.get("vector-effect") ?? "none") !== "none") {
    const message = `vector-effect on <${element.tag}> ties the stroke to screen pixels, so it cannot scale with the icon. Remove it, or outline the stroke.`;
    report(scope, lineOf(element, "vector-effect"), message);
  }
  return attributes;
}

function toPath(scope: Scope, outline: string, attributes: Attributes): Shape[] {
  scope.run.magnification = Math.max(scope.run.magnification, scope.outerScale ?? 1);
  const d = transformOutline(outline, scope.matrix);
  return [{ tag: "path", attributes: { d, ...attributes }, children: [] }];
}

/** A shape as a path that carries all its own paint, with its transform baked in if possible. */
function paintOutline(element: SourceElement, scope: Scope, outline: string): Shape[] {
  const { style, matrix } = scope;
  const isHidden = style.visibility !== "visible";
  const fill = isHidden || element.tag === "line" ? undefined : readPaint(scope, element, "fill");
  let stroke = isHidden ? undefined : readPaint(scope, element, "stroke");
  if (stroke && toLength(scope, element, "stroke-width", style["stroke-width"]) <= 0) {
    stroke = undefined;
  }
  if (!fill && !stroke) return scope.keepsBounds ? toPath(scope, outline, { fill: "none" }) : [];

  const hasOwnDashScale =
    element.attributes.has("pathLength") && style["stroke-dasharray"] !== "none";
  const bakes =
    isIdentity(matrix) ||
    (survivesBaking(scope, fill) &&
      survivesBaking(scope, stroke) &&
      (!stroke || (isUniform(matrix) && !hasOwnDashScale)));
  const local = bakes ? scope : underTransform(scope, matrix);
  const attributes: Attributes = {
    ...paintAttributes(local, "fill", fill),
    ...(fill && style["fill-rule"] === "evenodd" && { "fill-rule": "evenodd" }),
    ...(stroke && paintAttributes(local, "stroke", stroke)),
    ...(stroke && strokeAttributes(local, element)),
    ...(/^(crisp|optimize)/.test(style["shape-rendering"]) && { "shape-rendering": "crispEdges" }),
    ...(!bakes && transformAttribute(matrix)),
  };
  if (attributes.fill === CURRENT_COLOR) delete attributes.fill;
  return toPath(local, outline, attributes);
}

export function drawShape(element: SourceElement, scope: Scope): Shape[] {
  const { style } = scope;
  const outline = readOutline(scope, element);
  if (outline === "") return [];
  const isHidden = style.visibility !== "visible";
  if (scope.role === "clip") {
    const rule = style["clip-rule"];
    return isHidden ? [] : toPath(scope, outline, rule === "nonzero" ? {} : { "clip-rule": rule });
  }

  const markers = isHidden ? [] : drawMarkers(element, scope, outline);
  if (markers.length === 0) return paintOutline(element, scope, outline);
  const order = [...new Set(`${style["paint-order"]} fill stroke markers`.split(" "))];
  const paint = (comesFirst: boolean): Shape[] => {
    const unpainted = ["fill", "stroke"]
      .filter((name) => order.indexOf(name) < order.indexOf("markers") !== comesFirst)
      .map((name) => [name, "none"]);
    const partial = { ...style, ...Object.fromEntries(unpainted) };
    return paintOutline(element, { ...scope, style: partial }, outline);
  };
  return [...paint(true), ...markers, ...paint(false)];
}
