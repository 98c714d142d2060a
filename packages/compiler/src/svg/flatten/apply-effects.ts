import svgpath from "svgpath";
import type { Shape } from "../../drawing.js";
import { shortenColor } from "../values/color.js";
import { defineFilter } from "./define-filter.js";
import { formatNumber } from "../values/length.js";
import { isIdentity, isUpright, multiply, transformAttribute } from "../values/matrix.js";
import { boxOutline, transformOutline } from "./outline.js";
import { parseUrl } from "../values/reference.js";
import {
  define,
  enterDefinition,
  follow,
  inUnitBox,
  readBox,
  readTransform,
  underTransform,
  type Scope,
} from "./scope.js";
import type { SourceElement } from "../xml/source-element.js";
import { boxAttributes, mapBox, type Box } from "../values/viewport.js";

const EFFECTS = ["transform", "clip-path", "mask", "filter", "opacity"];

/** Puts `attributes` on a group, or on the only shape where that means the same. */
export function wrap(shapes: Shape[], attributes: Record<string, string>): Shape[] {
  const [first] = shapes;
  if (!first || Object.keys(attributes).length === 0) return shapes;
  return shapes.length === 1 && !EFFECTS.some((name) => name in first.attributes)
    ? [{ ...first, attributes: { ...first.attributes, ...attributes } }]
    : [{ tag: "g", attributes, children: shapes }];
}

function findEffect(
  scope: Scope,
  element: SourceElement,
  attribute: string,
  tag: string,
): SourceElement | undefined {
  const url = parseUrl(element.attributes.get(attribute) ?? "");
  // Browsers agree to ignore a missing clip, but not a missing mask or filter.
  if (!url || (tag === "clipPath" && !scope.run.ids.has(url.id))) return undefined;
  return follow(scope, element, attribute, url.id, [tag]);
}

const isRelative = (element: SourceElement | undefined, units: string): boolean =>
  element?.attributes.get(units) === "objectBoundingBox";

/** Figma clips nearly every frame to its own edge, which hides nothing that would be seen. */
function coversFrame(scope: Scope, shapes: Shape[]): boolean {
  const { d, ...others } = shapes[0]?.attributes ?? {};
  if (scope.outerScale !== undefined || shapes.length !== 1 || d === undefined) return false;
  if (Object.keys(others).some((name) => name !== "clip-rule")) return false;
  const corners: [number, number][] = [];
  let isPolygon = true;
  svgpath(`${d}M0 0`).iterate(([command], index, x, y) => {
    isPolygon &&= "MLHVZ".includes(command.toUpperCase());
    if (index > 0) corners.push([x, y]);
  });
  const { x, y, width, height } = scope.run.frame;
  const side = (value: number, start: number, size: number): number =>
    value < start + 1e-3 ? 0 : value > start + size - 1e-3 ? 1 : NaN;
  // The path must go once round the frame, from beyond one corner to beyond the next.
  const route = corners
    .map((corner) => "ABDC"[side(corner[0], x, width) + 2 * side(corner[1], y, height)] ?? "?")
    .join("")
    .replace(/(.)\1+/g, "$1")
    .replace(/^(.)(.*)\1$/, "$1$2");
  return isPolygon && route.length === 4 && ["ABCDABC", "DCBADCB"].some((w) => w.includes(route));
}

function defineClip(outer: Scope, clip: SourceElement): Record<string, string> {
  const scope: Scope = { ...enterDefinition(outer, clip), role: "clip" };
  const relative = isRelative(clip, "clipPathUnits");
  const space = relative ? { ...inUnitBox(scope), viewport: scope.viewport } : scope;
  const matrix = multiply(space.matrix, readTransform(scope, clip));
  const children = scope.run.drawChildren(clip, { ...space, matrix });
  const further = findEffect(scope, clip, "clip-path", "clipPath");
  const ownClip = further ? defineClip(scope, further) : {};
  if (coversFrame(space, children) && !outer.keepsBounds) return ownClip;
  const attributes = { ...(relative && { clipPathUnits: "objectBoundingBox" }), ...ownClip };
  return { "clip-path": define(scope.run, { tag: "clipPath", attributes, children }) };
}

/** The attribute that clips to a nested viewport. */
export function clipToBox(scope: Scope, box: Box): Record<string, string> {
  const d = transformOutline(boxOutline(box), scope.matrix);
  const children = [{ tag: "path", attributes: { d }, children: [] }];
  if (coversFrame(scope, children)) return {};
  return { "clip-path": define(scope.run, { tag: "clipPath", attributes: {}, children }) };
}

function defineMask(outer: Scope, mask: SourceElement): string {
  // An alpha mask is a luminance mask of the same shapes in white. That form needs no `mask-type`,
  // which React 18 does not know and some browsers read only from CSS.
  const recolor =
    mask.attributes.get("mask-type") === "alpha" ? (): string => "#fff" : shortenColor;
  const scope: Scope = { ...enterDefinition(outer, mask), role: "mask", recolor };
  const inUserSpace = mask.attributes.get("maskUnits") === "userSpaceOnUse";
  const relative = isRelative(mask, "maskContentUnits");
  const region = readBox(inUserSpace ? scope : inUnitBox(scope), mask, "-10%", "120%");
  const content = relative ? { ...inUnitBox(scope), viewport: scope.viewport } : scope;
  return define(scope.run, {
    tag: "mask",
    attributes: {
      ...boxAttributes(inUserSpace ? mapBox(region, scope.matrix) : region),
      ...(inUserSpace && { maskUnits: "userSpaceOnUse" }),
      ...(relative && { maskContentUnits: "objectBoundingBox" }),
      ...(scope.style["color-interpolation"] === "linearRGB" && {
        "color-interpolation": "linearRGB",
      }),
    },
    children: scope.run.drawChildren(mask, content),
  });
}

/** Draws an element's content with its opacity, clip, mask and filter. */
export function applyEffects(
  element: SourceElement,
  scope: Scope,
  drawContent: (scope: Scope) => Shape[],
): Shape[] {
  const isPainted = scope.role !== "clip";
  const opacity = isPainted ? Number(element.attributes.get("opacity") ?? 1) : 1;
  if (opacity === 0 && !scope.keepsBounds) return [];
  const clip = findEffect(scope, element, "clip-path", "clipPath");
  const mask = isPainted ? findEffect(scope, element, "mask", "mask") : undefined;
  const filter = isPainted ? findEffect(scope, element, "filter", "filter") : undefined;

  const hasRelativeClip = isRelative(clip, "clipPathUnits");
  const bakes =
    !filter && (isIdentity(scope.matrix) || isUpright(scope.matrix) || !(mask || hasRelativeClip));
  const local = bakes ? scope : underTransform(scope, scope.matrix);
  const keepsBounds =
    scope.keepsBounds ||
    hasRelativeClip ||
    isRelative(mask, "maskContentUnits") ||
    (mask !== undefined && mask.attributes.get("maskUnits") !== "userSpaceOnUse") ||
    (filter !== undefined && filter.attributes.get("filterUnits") !== "userSpaceOnUse");
  const shapes = drawContent({ ...local, keepsBounds });
  if (shapes.length === 0) return [];
  return wrap(shapes, {
    ...(!bakes && transformAttribute(scope.matrix)),
    ...(clip && defineClip(local, clip)),
    ...(mask && { mask: defineMask(local, mask) }),
    ...(filter && { filter: defineFilter(local, filter) }),
    ...(opacity < 1 && { opacity: formatNumber(opacity, 3) }),
  });
}
