import ts from "typescript";
import {
  append,
  applySplices,
  drop,
  exportedObject,
  findProperty,
  replace,
  valueOf,
  type Splice,
} from "./object-syntax.js";

// Replacing a variable would leave it unused, which fails the linter, and others may share it.
const notLiteral = (key: string): Error => new Error(`its ${key} is not written as a literal`);

const isLiteral = (node: ts.Node): boolean =>
  ts.isStringLiteralLike(node) ||
  ts.isArrayLiteralExpression(node) ||
  [ts.SyntaxKind.NullKeyword, ts.SyntaxKind.TrueKeyword, ts.SyntaxKind.FalseKeyword].includes(
    node.kind,
  );

/** Sets a property that is text, such as `since`. */
export function setText(source: string, key: string, to: string): string {
  return setField(source, key, to);
}

export function setField(
  source: string,
  key: string,
  to: string | boolean | readonly string[],
): string {
  const object = exportedObject(source);
  const text = JSON.stringify(to);
  if (!findProperty(object, key)) {
    return applySplices(source, append(object.properties, object, `${key}: ${text}`));
  }
  const value = valueOf(object, key);
  if (!value || !isLiteral(value)) throw notLiteral(key);
  return applySplices(source, [replace(value, text)]);
}

export function dropProperty(source: string, key: string): string {
  const object = exportedObject(source);
  const property = findProperty(object, key);
  return property ? applySplices(source, [drop(object.properties, property)]) : source;
}

function listOf(source: string, key: string): ts.ArrayLiteralExpression {
  const list = valueOf(exportedObject(source), key);
  if (!list || !ts.isArrayLiteralExpression(list)) throw notLiteral(key);
  return list;
}

/** Adds to a list such as `formerNames`, which is made if there is none. */
export function addToList(source: string, key: string, texts: readonly string[]): string {
  if (texts.length === 0) return source;
  if (!findProperty(exportedObject(source), key)) return setField(source, key, texts);
  const list = listOf(source, key);
  return applySplices(source, append(list.elements, list, JSON.stringify(texts).slice(1, -1)));
}

/** Takes texts out of a list, in which each has to be written. */
export function dropFromList(source: string, key: string, texts: readonly string[]): string {
  if (texts.length === 0) return source;
  const { elements } = listOf(source, key);
  const found = elements.filter(ts.isStringLiteralLike).filter(({ text }) => texts.includes(text));
  if (!texts.every((text) => found.some((it) => it.text === text))) throw notLiteral(key);
  return applySplices(
    source,
    found.map((element) => drop(elements, element)),
  );
}

/** Points each `{ svg }` at the new path of its file. Paths that are not literals stay. */
export function replaceSvgPaths(
  source: string,
  moved: (path: string) => string | undefined,
): string {
  const splices: Splice[] = [];
  function visit(node: ts.Node): void {
    const path = ts.isObjectLiteralExpression(node) && valueOf(node, "svg");
    if (path && ts.isStringLiteralLike(path)) {
      const from = path.text.replace(/^\.\//, "");
      const to = moved(from);
      if (to) splices.push(replace(path, JSON.stringify(path.text.replace(from, to))));
    }
    ts.forEachChild(node, visit);
  }
  visit(exportedObject(source));
  return applySplices(source, splices);
}

/** Adds a name to the `standard` of a config file, which is a list or "none". */
export function addStandardName(source: string, name: string): string {
  const text = JSON.stringify(name);
  const value = valueOf(exportedObject(source), "standard");
  if (value && ts.isStringLiteralLike(value))
    return applySplices(source, [replace(value, `[${text}]`)]);
  if (!value || !ts.isArrayLiteralExpression(value)) throw notLiteral("standard");
  return applySplices(source, append(value.elements, value, text));
}
