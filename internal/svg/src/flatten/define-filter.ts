import type { Shape } from "../drawing.js";
import { BLEND_MODES } from "../css/style-properties.js";
import { shortenColor, splitAlpha } from "../values/color.js";
import { formatNumber, parseNumbers } from "../values/length.js";
import { quote } from "../quote.js";
import {
  define,
  enter,
  enterDefinition,
  inUnitBox,
  readBox,
  readLength,
  report,
  type Scope,
} from "./scope.js";
import { lineOf, listElements, type SourceElement } from "../xml/source-element.js";
import { boxAttributes } from "../values/viewport.js";

const TRANSFER = "type tableValues slope intercept amplitude exponent offset";
const PRIMITIVES = new Map(
  Object.entries({
    feBlend: "mode",
    feColorMatrix: "type values",
    feComponentTransfer: "",
    feComposite: "operator k1 k2 k3 k4",
    feDropShadow: "dx dy stdDeviation",
    feFlood: "",
    feFuncA: TRANSFER,
    feFuncB: TRANSFER,
    feFuncG: TRANSFER,
    feFuncR: TRANSFER,
    feGaussianBlur: "stdDeviation",
    feMerge: "",
    feMergeNode: "",
    feMorphology: "operator radius",
    feOffset: "dx dy",
  }),
);
const KEYWORDS = new Set([
  ...BLEND_MODES,
  ..."matrix saturate hueRotate luminanceToAlpha erode dilate".split(" "),
  ..."over in out atop xor lighter arithmetic identity table discrete linear gamma".split(" "),
]);
const STANDARD_INPUT = /^(Source|Background)(Graphic|Image|Alpha)$|^(Fill|Stroke)Paint$/;

/** Whether a primitive only moves or blurs the colour that it is given. */
function keepsColor({ tag, attributes }: Shape): boolean {
  if (attributes.in === "SourceAlpha" || attributes.in2 === "SourceAlpha") return false;
  if (tag === "feFlood") return attributes["flood-opacity"] === "0";
  if (tag === "feBlend") return (attributes.mode ?? "normal") === "normal";
  return ["feGaussianBlur", "feOffset", "feMerge", "feMergeNode"].includes(tag);
}

/** Whether a filter may paint where its element paints nothing. */
export function paintsByItself(filter: SourceElement): boolean {
  return listElements(filter).some(({ tag, attributes }) => {
    if (tag === "feFlood") return attributes.get("flood-opacity") !== "0";
    if (tag === "feComposite") return Number(attributes.get("k4")) > 0;
    if (tag === "feColorMatrix")
      return (parseNumbers(attributes.get("values") ?? "")?.[19] ?? 0) > 0;
    return tag === "feFuncA" || tag === "feTurbulence" || tag.endsWith("Lighting");
  });
}

function drawPrimitive(outer: Scope, element: SourceElement, results: string[]): Shape[] {
  const { tag, attributes: written } = element;
  const scope = enter(outer, element);
  const names = PRIMITIVES.get(tag);
  if (names === undefined) {
    const message = `The filter effect <${tag}> is not supported. Remove it, or redraw it with shapes.`;
    report(scope, element.line, message);
    return [];
  }

  const attributes: Record<string, string> = {};
  for (const name of ["in", "in2", "result"]) {
    const value = written.get(name);
    if (!value) continue;
    // The designer's names for results are text, so they are replaced.
    if (!results.includes(value)) results.push(value);
    attributes[name] = STANDARD_INPUT.test(value) ? value : `r${results.indexOf(value)}`;
  }
  for (const name of ["x", "y", "width", "height"]) {
    if (written.has(name)) attributes[name] = formatNumber(readLength(scope, element, name));
  }
  for (const name of names.split(" ")) {
    const value = written.get(name);
    if (value === undefined) continue;
    scope.run.spendPathData(value.length, element.line);
    const kept = KEYWORDS.has(value) ? value : parseNumbers(value)?.join(" ");
    if (kept !== undefined) attributes[name] = kept;
    else report(scope, lineOf(element, name), `${name}=${quote(value)} is not valid. Correct it.`);
  }
  if (tag === "feFlood" || tag === "feDropShadow") {
    const { color, alpha } = splitAlpha(written.get("flood-color") ?? "#000000", scope.style.color);
    attributes["flood-color"] = shortenColor(color);
    attributes["flood-opacity"] = formatNumber(alpha * Number(written.get("flood-opacity") ?? 1));
  }
  const colorSpace = scope.style["color-interpolation-filters"];
  if (colorSpace !== outer.style["color-interpolation-filters"]) {
    attributes["color-interpolation-filters"] = colorSpace;
  }
  const children = element.children.flatMap((child) => drawPrimitive(scope, child, results));
  const shape = { tag, attributes, children };
  if (scope.role === "art" && !keepsColor(shape)) scope.run.hasColorFilter = true;
  return [shape];
}

/** The `url()` of a filter, for an element that is drawn in its own user space. */
export function defineFilter(outer: Scope, filter: SourceElement): string {
  const scope = enterDefinition(outer, filter);
  const inUserSpace = filter.attributes.get("filterUnits") === "userSpaceOnUse";
  const isRelative = filter.attributes.get("primitiveUnits") === "objectBoundingBox";
  const results: string[] = [];
  scope.run.hasFilter = true;
  return define(scope.run, {
    tag: "filter",
    attributes: {
      ...boxAttributes(readBox(inUserSpace ? scope : inUnitBox(scope), filter, "-10%", "120%")),
      ...(inUserSpace && { filterUnits: "userSpaceOnUse" }),
      ...(isRelative && { primitiveUnits: "objectBoundingBox" }),
      "color-interpolation-filters": scope.style["color-interpolation-filters"],
    },
    children: filter.children.flatMap((primitive) =>
      drawPrimitive(isRelative ? inUnitBox(scope) : scope, primitive, results),
    ),
  });
}
