import { ID_MARK, type Shape } from "../drawing.js";
import { CURRENT_COLOR } from "../values/color.js";
import { parseLength } from "../values/length.js";
import { enforceLimit, type Budget } from "../limits.js";
import { IDENTITY, type Matrix } from "../values/matrix.js";
import { quote } from "../quote.js";
import { lineOf, type SourceElement } from "../xml/source-element.js";
import { INHERITED } from "../css/style-properties.js";
import { SvgError, type Problem } from "../svg-error.js";
import type { Box } from "../values/viewport.js";

type Style = typeof INHERITED;

/** What one flattening of a file shares. */
export interface Run {
  ids: Map<string, SourceElement>;
  /** Where the picture lies in the grid. */
  frame: Box;
  /** Gradients, clips and the like, by their content. */
  definitions: Map<string, Shape>;
  problems: Problem[];
  spendElements: Budget;
  spendAttributes: Budget;
  spendPathData: Budget;
  spendBlends: Budget;
  /** The most that any path data is enlarged when drawn, which sets how many decimals it needs. */
  magnification: number;
  hasFilter: boolean;
  hasBlend: boolean;
  /** A filter adds colours that no attribute names. */
  hasColorFilter: boolean;
  /** The file uses something that resvg does not draw as browsers do. */
  isBeyondRenderer: boolean;
  /** For each element drawn, whether any copy of it may show in the frame. */
  reachesFrame: Map<SourceElement, boolean>;
  /** How many times shapes have been left out for lying outside the frame. */
  droppedCount: number;
  /** Draws the content of a clip, mask or pattern. */
  drawChildren: (element: SourceElement, scope: Scope) => Shape[];
}

/** Where an element is being drawn. */
export interface Scope {
  run: Run;
  style: Style;
  /** From the element's user space to the space of the output. */
  matrix: Matrix;
  /** How much the transforms left above enlarge the output. Undefined in the grid itself. */
  outerScale: number | undefined;
  /** What percentages refer to. */
  viewport: Box;
  role: "art" | "clip" | "mask";
  /** An effect above is sized by a bounding box, to which unpainted shapes contribute. */
  keepsBounds: boolean;
  /** Such an effect would look different if that box grew. */
  needsExactBounds: boolean;
  recolor: (color: string) => string;
  /** The paints of the shape that shows a marker, or of the `<use>` that shows a shape. */
  context: Pick<Style, "fill" | "stroke" | "color"> | undefined;
  /** The elements being drawn, outermost first. */
  open: readonly SourceElement[];
}

export function report(scope: Scope, line: number, message: string): void {
  scope.run.problems.push({ line, message });
}

function reportStyleProblems(scope: Scope, { styleProblems }: SourceElement): void {
  for (const problem of styleProblems.splice(0)) scope.run.problems.push(problem);
}

function inherit(style: Style, { attributes }: SourceElement): Style {
  const own = [...attributes].filter(([name]) => Object.hasOwn(INHERITED, name));
  return own.length === 0 ? style : { ...style, ...Object.fromEntries(own) };
}

/** Definitions inherit from where they stand in the file, not from what refers to them. */
export function styleInPlace(scope: Scope, element: SourceElement): Style {
  reportStyleProblems(scope, element);
  return inherit(element.parent ? styleInPlace(scope, element.parent) : INHERITED, element);
}

/** Steps into an element, within the limits and never into one that is already open. */
export function enter(scope: Scope, element: SourceElement): Scope {
  if (scope.open.includes(element)) {
    const id = quote(element.attributes.get("id") ?? "");
    throw new SvgError([
      ...scope.run.problems,
      {
        line: scope.open.at(-1)?.line,
        message: `<${element.tag}> ${id} contains a reference to itself. Break the cycle.`,
      },
    ]);
  }
  scope.run.spendElements(1, element.line);
  for (const [name, value] of element.attributes) {
    scope.run.spendAttributes(name.length + value.length, element.line);
  }
  reportStyleProblems(scope, element);
  enforceLimit("depth", scope.open.length + 1, element.line);
  return { ...scope, style: inherit(scope.style, element), open: [...scope.open, element] };
}

export function enterDefinition(scope: Scope, element: SourceElement): Scope {
  const style = styleInPlace(scope, element);
  return { ...enter(scope, element), style, keepsBounds: false, needsExactBounds: false };
}

/** The value of `fill` or `stroke`, with `context-fill` and `context-stroke` looked up. */
export function resolvePaint(scope: Scope, name: "fill" | "stroke"): string {
  const { style, context, run } = scope;
  if (!style[name].startsWith("context-")) return style[name];
  run.isBeyondRenderer = true;
  const paint = context?.[style[name] === "context-fill" ? "fill" : "stroke"] ?? "none";
  if (/^url/i.test(paint)) {
    const message = `${style[name]} takes a gradient or pattern, which cannot be kept. Convert the stroke to a path, or give it one colour.`;
    report(scope, scope.open.at(-1)?.line ?? 1, message);
  }
  return paint === CURRENT_COLOR ? (context?.color ?? paint) : paint;
}

export function withContextPaint(scope: Scope): Scope {
  const [fill, stroke] = [resolvePaint(scope, "fill"), resolvePaint(scope, "stroke")];
  return { ...scope, context: { fill, stroke, color: scope.style.color } };
}

/** The element that an attribute refers to. Reports one that is missing or not one of `tags`. */
export function follow(
  scope: Scope,
  from: SourceElement,
  attribute: string,
  id: string,
  tags: string[],
): SourceElement | undefined {
  const target = scope.run.ids.get(id);
  if (target && tags.includes(target.tag)) return target;
  const fault = target ? `is a <${target.tag}>` : "is not drawable artwork in this file";
  report(
    scope,
    lineOf(from, attribute),
    `${attribute} on <${from.tag}> refers to ${quote(`#${id}`)}, which ${fault}. Correct or remove the reference.`,
  );
  return undefined;
}

/** Adds a definition, unless an equal one exists, and returns the `url()` that refers to it. */
export function define({ definitions }: Run, shape: Shape): string {
  const key = JSON.stringify(shape);
  const id = definitions.get(key)?.attributes.id ?? `${ID_MARK}${definitions.size}`;
  definitions.set(key, { ...shape, attributes: { id, ...shape.attributes } });
  return `url(#${id})`;
}

function percentBase(name: string, { width, height }: Box): number {
  if (/^([cfr]?x[12]?|width)$/.test(name)) return width;
  if (/^([cfr]?y[12]?|height)$/.test(name)) return height;
  return Math.hypot(width, height) / Math.SQRT2;
}

export function toLength(scope: Scope, element: SourceElement, name: string, text: string): number {
  const length = parseLength(text, percentBase(name, scope.viewport));
  if (length !== undefined) return length;
  const message = `${name}=${quote(text)} on <${element.tag}> is not an absolute length. Write a plain number.`;
  report(scope, lineOf(element, name), message);
  return 0;
}

export function readLength(
  scope: Scope,
  element: SourceElement,
  name: string,
  fallback = "0",
): number {
  const text = element.attributes.get(name);
  return toLength(scope, element, name, !text || text === "auto" ? fallback : text);
}

export function readBox(scope: Scope, element: SourceElement, start: string, size: string): Box {
  return {
    x: readLength(scope, element, "x", start),
    y: readLength(scope, element, "y", start),
    width: readLength(scope, element, "width", size),
    height: readLength(scope, element, "height", size),
  };
}

/** The scope inside a `transform` attribute that stays in the output. */
export function underTransform(scope: Scope, matrix: Matrix): Scope {
  const [a, b, c, d] = matrix;
  const scale = Math.max(Math.hypot(a, b), Math.hypot(c, d));
  return { ...scope, matrix: IDENTITY, outerScale: (scope.outerScale ?? 1) * scale };
}

/** The scope for lengths that are fractions of a bounding box. */
export function inUnitBox(scope: Scope): Scope {
  const { width, height } = scope.run.frame;
  const viewport = { x: 0, y: 0, width: 1, height: 1 };
  return { ...scope, matrix: IDENTITY, outerScale: Math.max(width, height), viewport };
}
