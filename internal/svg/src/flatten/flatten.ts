import { GRID, type Shape } from "../drawing.js";
import { applyEffects, clipToBox, crop } from "./apply-effects.js";
import { dropOffFrame } from "./off-frame.js";
import { drawShape } from "./draw-shape.js";
import { createBudget } from "../limits.js";
import { isIdentity, multiply, scaleOf, translation } from "../values/matrix.js";
import { SHAPE_TAGS } from "./outline.js";
import { PAINT_SERVER_TAGS } from "./paint-server.js";
import { readTransform } from "./own-transform.js";
import { parseFragment } from "../values/reference.js";
import {
  enter,
  readBox,
  readLength,
  report,
  withContextPaint,
  type Run,
  type Scope,
} from "./scope.js";
import { indexIds, lineOf, type SourceElement } from "../xml/source-element.js";
import { INHERITED } from "../css/style-properties.js";
import type { Problem } from "../svg-error.js";
import { fitViewBox, mapBox, readViewBox, type Box } from "../values/viewport.js";

const DEFINITION_TAGS = [...PAINT_SERVER_TAGS, "defs", "clipPath", "mask", "filter", "marker"];

function drawChildren(element: SourceElement, scope: Scope): Shape[] {
  return element.children.flatMap((child) => drawElement(child, scope));
}

/** A nested `<svg>` or a `<symbol>`, whose size the `<use>` that shows it may set. */
function drawViewport(element: SourceElement, scope: Scope, use?: SourceElement): Shape[] {
  const port = readBox(scope, element, "0", "100%");
  for (const side of ["width", "height"] as const) {
    if (use?.attributes.has(side)) port[side] = readLength(scope, use, side, "100%");
  }
  // resvg does not crop to a viewport that leaves out its width or height.
  const isSized = element.attributes.has("width") && element.attributes.has("height");
  if (element.tag === "svg" && !isSized) scope.run.isBeyondRenderer = true;
  if (port.width <= 0 || port.height <= 0) return [];
  const viewBox = readViewBox(element, scope.run.problems) ?? { ...port, x: 0, y: 0 };
  const fit = fitViewBox(viewBox, port, element.attributes.get("preserveAspectRatio"));
  const matrix = multiply(scope.matrix, fit);
  const shapes = drawChildren(element, { ...scope, matrix, viewport: viewBox });
  const overflows = /^(visible|auto)$/.test(element.attributes.get("overflow") ?? "");
  return overflows || shapes.length === 0 ? shapes : crop(shapes, clipToBox(scope, port));
}

function drawContent(element: SourceElement, scope: Scope, use?: SourceElement): Shape[] {
  const { tag, attributes, children } = element;
  if (SHAPE_TAGS.includes(tag)) return drawShape(element, scope);
  if (tag === "use" && use && scope.role === "clip") {
    // SVG lets a clip use a shape only directly. resvg follows the chain, and Chromium does not.
    scope.run.isBeyondRenderer = true;
    return [];
  }
  if (tag === "use") {
    const href = attributes.get("href") ?? "";
    // As in browsers, a <use> whose target has been deleted draws nothing.
    const target = href.startsWith("#") && scope.run.ids.get(parseFragment(href));
    return target ? drawElement(target, withContextPaint(scope), element) : [];
  }
  if (scope.role === "clip") return [];
  if (tag === "g" || tag === "a") return drawChildren(element, scope);
  if (tag === "svg" || tag === "symbol") return drawViewport(element, scope, use);
  if (tag === "switch") return children[0] ? drawElement(children[0], scope) : [];
  report(scope, element.line, `<${tag}> is not supported. Redraw it with shapes, or remove it.`);
  return [];
}

function drawElement(element: SourceElement, outer: Scope, use?: SourceElement): Shape[] {
  const { tag, attributes } = element;
  const isDefinition = DEFINITION_TAGS.includes(tag) || (tag === "symbol" && !use);
  const display = attributes.get("display");
  if (isDefinition || display === "none" || (display === "contents" && SHAPE_TAGS.includes(tag))) {
    if (display === "contents") outer.run.isBeyondRenderer = true;
    outer.run.spendElements(1, element.line);
    return [];
  }
  const scope = enter(outer, element);
  const refuse = (name: string, advice: string): void =>
    report(scope, lineOf(element, name), `${name} on <${tag}> cannot be kept. ${advice}`);
  for (const name of ["systemLanguage", "requiredExtensions"]) {
    if (attributes.has(name)) refuse(name, "Keep one version of the artwork.");
  }

  let own = readTransform(scope, element);
  if (tag === "use") {
    const [x, y] = [readLength(scope, element, "x"), readLength(scope, element, "y")];
    own = multiply(own, translation(x, y));
  }
  const matrix = multiply(scope.matrix, own);
  if (scaleOf(matrix) === 0) return [];
  // resvg takes a very small scale for none, and leaves the element out.
  if (scaleOf(own) < 1e-3) scope.run.isBeyondRenderer = true;
  if (!matrix.every((value) => Math.abs(value) < 1e12)) {
    refuse("transform", "Its numbers are out of range.");
    return [];
  }
  return dropOffFrame(element, scope, () =>
    applyEffects(element, { ...scope, matrix }, (inner) => drawContent(element, inner, use)),
  );
}

type Findings = "hasFilter" | "hasBlend" | "hasColorFilter" | "isBeyondRenderer";

export interface Flattened extends Pick<Run, "frame" | "magnification" | Findings> {
  shapes: Shape[];
  definitions: Shape[];
  /** The elements of the file that were left out for lying outside the frame. */
  offFrame: Set<SourceElement>;
}

/** Flattens the same file again, in other colours. */
export type Redraw = (recolor: (color: string) => string) => Flattened;

export function assemble({ shapes, definitions }: Flattened): Shape[] {
  if (definitions.length === 0) return shapes;
  return [{ tag: "defs", attributes: {}, children: definitions }, ...shapes];
}

/**
 * Redraws the `box` of a file on the grid, with references expanded and inheritance resolved.
 * Nothing is copied across unread, so only the elements and attributes written here get out.
 * Every colour of the art, but not of its masks, passes through `recolor`.
 */
export function flatten(
  root: SourceElement,
  box: Box,
  recolor: (color: string) => string,
  problems: Problem[],
): Flattened {
  const matrix = fitViewBox(box, { x: 0, y: 0, width: GRID, height: GRID });
  const run: Run = {
    ids: indexIds(root),
    frame: mapBox(box, matrix),
    definitions: new Map(),
    problems,
    spendElements: createBudget("expandedElements"),
    spendAttributes: createBudget("expandedAttributes"),
    spendPathData: createBudget("pathData"),
    spendBlends: createBudget("blends"),
    magnification: 1,
    hasFilter: false,
    hasBlend: false,
    hasColorFilter: false,
    isBeyondRenderer: false,
    reachesFrame: new Map(),
    droppedCount: 0,
    drawChildren,
  };
  const scope = enter(
    {
      run,
      style: INHERITED,
      matrix,
      outerScale: undefined,
      viewport: box,
      role: "art",
      keepsBounds: false,
      needsExactBounds: false,
      recolor,
      context: undefined,
      open: [],
    },
    root,
  );

  // On the root these act on the element's box on a page, whose size an icon does not have.
  const outside = ["clip-path", "mask", "filter"].filter(
    (name) => (root.attributes.get(name) ?? "none") !== "none",
  );
  if (!isIdentity(readTransform(scope, root))) outside.push("transform");
  for (const name of outside) {
    const message = `${name} on the root <svg> cannot be kept. Move it to a <g> round the artwork.`;
    report(scope, lineOf(root, name), message);
  }

  const shapes = applyEffects(root, scope, (inner) => drawChildren(root, inner));
  const definitions = [...run.definitions.values()];
  const offFrame = new Set([...run.reachesFrame].flatMap(([at, reaches]) => (reaches ? [] : [at])));
  return { ...run, shapes, definitions, offFrame };
}
