import svgpath from "svgpath";
import type { Shape } from "../drawing.js";
import { shortenColor } from "../values/color.js";
import { defineFilter, paintsByItself } from "./define-filter.js";
import { formatNumber } from "../values/length.js";
import { invert, isIdentity, isUpright, multiply, transformAttribute } from "../values/matrix.js";
import { boxOutline } from "./outline.js";
import { transformOutline } from "../geometry/transform-outline.js";
import { readTransform } from "./own-transform.js";
import { parseUrl } from "../values/reference.js";
import {
  define,
  enterDefinition,
  follow,
  inUnitBox,
  readBox,
  report,
  underTransform,
  type Scope,
} from "./scope.js";
import { lineOf, type SourceElement } from "../xml/source-element.js";
import { boxAttributes, mapBox, type Box } from "../values/viewport.js";

const EFFECTS = ["transform", "clip-path", "mask", "filter", "opacity", "mix-blend-mode"];

/** Puts `attributes` on a group, or on the only shape where that means the same. */
function wrap(shapes: Shape[], attributes: Record<string, string>): Shape[] {
  const [first] = shapes;
  if (!first || Object.keys(attributes).length === 0) return shapes;
  return shapes.length === 1 && !EFFECTS.some((name) => name in first.attributes)
    ? [{ ...first, attributes: { ...first.attributes, ...attributes } }]
    : [{ tag: "g", attributes, children: shapes }];
}

const blends = ({ attributes }: Shape): boolean => "mix-blend-mode" in attributes;

/** Clips to a viewport, which unlike a clip path lets layers blend with what lies under it. */
export function crop(shapes: Shape[], clip: Record<string, string>): Shape[] {
  if (!shapes.some(blends)) return wrap(shapes, clip);
  return shapes.flatMap((shape) => {
    const { "mix-blend-mode": mode, ...attributes } = shape.attributes;
    return wrap([{ ...shape, attributes }], { ...clip, ...(mode && { "mix-blend-mode": mode }) });
  });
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
  const own = readTransform(scope, clip);
  const matrix = relative ? space.matrix : multiply(space.matrix, own);
  const children = scope.run.drawChildren(clip, { ...space, matrix });
  const further = findEffect(scope, clip, "clip-path", "clipPath");
  const ownClip = further ? defineClip(scope, further) : {};
  if (coversFrame(space, children) && !outer.keepsBounds) return ownClip;
  const attributes = {
    ...(relative && { clipPathUnits: "objectBoundingBox" }),
    // It acts on the user space, after the content has been fitted to the bounding box.
    ...(relative && transformAttribute([scope.matrix, own, invert(scope.matrix)].reduce(multiply))),
    ...ownClip,
  };
  return { "clip-path": define(scope.run, { tag: "clipPath", attributes, children }) };
}

/** The attribute that clips to a nested viewport. */
export function clipToBox(scope: Scope, box: Box): Record<string, string> {
  const d = transformOutline(boxOutline(box), scope.matrix);
  const children = [{ tag: "path", attributes: { d }, children: [] }];
  if (coversFrame(scope, children)) return {};
  return { "clip-path": define(scope.run, { tag: "clipPath", attributes: {}, children }) };
}

const hasFilter = ({ attributes, children }: Shape): boolean =>
  "filter" in attributes || children.some(hasFilter);

function defineMask(outer: Scope, mask: SourceElement): string {
  // An alpha mask is a luminance mask of the same shapes in white. That form needs no `mask-type`,
  // which React 18 does not know and some browsers read only from CSS.
  const isAlpha = mask.attributes.get("mask-type") === "alpha";
  const recolor = isAlpha ? (): string => "#fff" : shortenColor;
  const scope: Scope = { ...enterDefinition(outer, mask), role: "mask", recolor };
  const inUserSpace = mask.attributes.get("maskUnits") === "userSpaceOnUse";
  const relative = isRelative(mask, "maskContentUnits");
  const region = readBox(inUserSpace ? scope : inUnitBox(scope), mask, "-10%", "120%");
  const content = relative ? { ...inUnitBox(scope), viewport: scope.viewport } : scope;
  const children = scope.run.drawChildren(mask, content);
  return define(scope.run, {
    tag: "mask",
    attributes: {
      // A filter can darken the white again.
      ...(isAlpha && children.some(hasFilter) && { "mask-type": "alpha" }),
      ...boxAttributes(inUserSpace ? mapBox(region, scope.matrix) : region),
      ...(inUserSpace && { maskUnits: "userSpaceOnUse" }),
      ...(relative && { maskContentUnits: "objectBoundingBox" }),
      ...(scope.style["color-interpolation"] === "linearRGB" && {
        "color-interpolation": "linearRGB",
      }),
    },
    children,
  });
}

/** The attribute that `blendWithFilters` later turns into a filter. */
function readBlend(element: SourceElement, scope: Scope): Record<string, string> {
  const mode = element.attributes.get("mix-blend-mode") ?? "normal";
  // The root would blend with the page.
  if (mode === "normal" || scope.role === "clip" || !element.parent) return {};
  const line = lineOf(element, "mix-blend-mode");
  if (scope.needsExactBounds || scope.open.some(({ tag }) => tag === "mask" || tag === "pattern")) {
    const message =
      "mix-blend-mode cannot be kept inside a mask, a pattern or an effect that is sized by its bounding box. Set the layer to Normal, or flatten it in the design tool.";
    report(scope, line, message);
  }
  scope.run.spendBlends(1, line);
  scope.run.hasBlend = true;
  return { "mix-blend-mode": mode };
}

/** Draws an element's content with its opacity, clip, mask, filter and blend mode. */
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
  if (filter?.children.length === 0) {
    // Such a filter leaves nothing of its element, which the comparison without filters would miss.
    scope.run.isBeyondRenderer = true;
    return [];
  }

  const hasRelativeClip = isRelative(clip, "clipPathUnits");
  const bakes =
    !filter && (isIdentity(scope.matrix) || isUpright(scope.matrix) || !(mask || hasRelativeClip));
  const local = bakes ? scope : underTransform(scope, scope.matrix);
  const hasRelativeRegion = mask && mask.attributes.get("maskUnits") !== "userSpaceOnUse";
  const needsExactBounds =
    scope.needsExactBounds ||
    hasRelativeClip ||
    isRelative(mask, "maskContentUnits") ||
    isRelative(filter, "primitiveUnits") ||
    (filter !== undefined && filter.attributes.get("filterUnits") !== "userSpaceOnUse");
  const keepsBounds = scope.keepsBounds || needsExactBounds || hasRelativeRegion === true;
  let shapes = drawContent({ ...local, keepsBounds, needsExactBounds });
  if (shapes.length === 0 && filter && paintsByItself(filter) && !needsExactBounds) {
    shapes = [{ tag: "path", attributes: { d: "M0 0h1v1z", fill: "none" }, children: [] }];
  }
  if (shapes.length === 0) return [];
  const effects = {
    ...(!bakes && transformAttribute(scope.matrix)),
    ...(clip && defineClip(local, clip)),
    ...(mask && { mask: defineMask(local, mask) }),
    ...(filter && { filter: defineFilter(local, filter) }),
    ...(opacity < 1 && { opacity: formatNumber(opacity, 3) }),
    ...readBlend(element, scope),
  };
  // A layer blends only with the others of its group, even if the group's clip was needless.
  const isolates = clip !== undefined || element.attributes.get("isolation") === "isolate";
  return isolates && shapes.some(blends)
    ? [{ tag: "g", attributes: effects, children: shapes }]
    : wrap(shapes, effects);
}
