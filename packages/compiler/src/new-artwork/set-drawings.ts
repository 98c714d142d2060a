import ts from "typescript";
import { DRAFT_COMMENT, type ArtworkCode } from "../definitions/definition-source.js";
import { applySplices, exportedObject, type Splice } from "../edit/object-syntax.js";
import { cut, dropUnusedImports } from "../edit/replace-artwork.js";
import type { Variant } from "../model/svg-path.js";
import { mergeImports } from "./merge-imports.js";

/** A place for one drawing in a definition. Without a size, it is `regular` or `filled` itself. */
export interface Slot {
  variant: Variant;
  size?: number | undefined;
}

const ARTWORK_KEYS = /^(regular|filled|sizes|\d+)$/;

function keyOf({ name }: ts.ObjectLiteralElementLike): string | undefined {
  return name && !ts.isComputedPropertyName(name) ? name.text : undefined;
}

/** Puts a new property where a person would: variants before sizes, and sizes in their order. */
function insert(
  source: string,
  object: ts.ObjectLiteralExpression,
  key: string,
  value: string,
): Splice[] {
  const rank = (name = ""): number =>
    ARTWORK_KEYS.test(name) ? Number(name) || ["regular", "filled", "sizes"].indexOf(name) : NaN;
  const before = object.properties.findLast((it) => rank(keyOf(it)) < rank(key));
  const gap = object.getText().includes("\n") ? "\n" : " ";
  const text = `${gap}${key}: ${value},`;
  if (!before) return [{ start: object.getStart() + 1, end: object.getStart() + 1, text }];
  // The comment at the end of a property's line stays with that property.
  const [rest = "", comma] = /^(\s*,)?([ \t]*\/\/.*)?/.exec(source.slice(before.end)) ?? [];
  const end = before.end + rest.length;
  return [{ start: before.end, end, text: (comma ? "" : ",") + rest + text }];
}

/** The edits that set the property at `path`, or remove it along with any object that it empties. */
function editsFor(
  source: string,
  object: ts.ObjectLiteralExpression,
  [key = "", ...rest]: string[],
  value: string | undefined,
): Splice[] {
  const property = object.properties.findLast((it) => keyOf(it) === key);
  if (!property) {
    if (value === undefined) return [];
    const nested = rest.reduceRight((inner, name) => `{ ${name}: ${inner} }`, value);
    return insert(source, object, key, key === "sizes" ? nested.replace("{ ", "{\n") : nested);
  }
  if (rest.length === 0) {
    const whole = { start: property.getStart(), end: property.end, text: `${key}: ${value}` };
    return [value === undefined ? cut(source, property) : whole];
  }
  const inner = ts.isPropertyAssignment(property) ? property.initializer : undefined;
  if (!inner || !ts.isObjectLiteralExpression(inner)) {
    throw new Error(`its ${key} is not written as a literal`);
  }
  const edits = editsFor(source, inner, rest, value);
  const [only, other] = inner.properties;
  const empties = value === undefined && !other && edits[0]?.start === only?.getStart();
  return empties ? [cut(source, property)] : edits;
}

function setAt(source: string, path: string[], value: string | undefined): string {
  return applySplices(source, editsFor(source, exportedObject(source), path, value));
}

/** Gives one slot of a definition an expression, or takes the slot out. The rest stays. */
export function setDrawing(source: string, { variant, size }: Slot, code?: string): string {
  const path = size === undefined ? [variant] : ["sizes", String(size), variant];
  return dropUnusedImports(setAt(source, path, code));
}

/** Takes out a field that a draft has for want of a better, with the comment that says so. */
export function removeField(source: string, key: string): string {
  return setAt(source.replace(` ${DRAFT_COMMENT}`, ""), [key], undefined);
}

/** Adds the drawings of `code` to a definition, with their imports. Its other drawings stay. */
export function addDrawings(source: string, code: ArtworkCode): string {
  const merged = mergeImports(source, code.imports);
  const sized = Object.entries(code.sizes ?? {}).map(([size, variants]) => ({
    path: ["sizes", size],
    variants,
  }));
  let edited = merged.source;
  for (const { path, variants } of [{ path: [], variants: code }, ...sized]) {
    for (const variant of ["regular", "filled"] as const) {
      const expression = variants[variant];
      if (expression) edited = setAt(edited, [...path, variant], merged.respell(expression));
    }
  }
  return dropUnusedImports(edited);
}
