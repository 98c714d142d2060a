import ts from "typescript";
import {
  append,
  applySplices,
  exportedObject,
  findProperty,
  replace,
  valueOf,
} from "./object-syntax.js";

// Replacing a variable would leave it unused, which fails the linter, and others may share it.
const notLiteral = (key: string): Error => new Error(`its ${key} is not written as a literal`);

/** Sets a property that is text, such as `since`. */
export function setText(source: string, key: string, to: string): string {
  const object = exportedObject(source);
  const text = JSON.stringify(to);
  if (!findProperty(object, key)) {
    return applySplices(source, append(object.properties, object, `${key}: ${text}`));
  }
  const value = valueOf(object, key);
  if (!value || !ts.isStringLiteralLike(value)) throw notLiteral(key);
  return applySplices(source, [replace(value, text)]);
}

/** Adds `name` to `formerNames`, in the place of `instead` if that is given. */
export function addFormerName(source: string, name: string, instead?: string): string {
  const object = exportedObject(source);
  const text = JSON.stringify(name);
  if (!findProperty(object, "formerNames")) {
    return applySplices(source, append(object.properties, object, `formerNames: [${text}]`));
  }
  const list = valueOf(object, "formerNames");
  if (!list || !ts.isArrayLiteralExpression(list)) throw notLiteral("formerNames");
  if (instead === undefined) return applySplices(source, append(list.elements, list, text));
  const element = list.elements.find((it) => ts.isStringLiteralLike(it) && it.text === instead);
  if (!element) throw notLiteral("formerNames");
  return applySplices(source, [replace(element, text)]);
}

/** Points each variant that is drawn by the file `from` at the file `to`. */
export function replaceSvgPath(source: string, from: string, to: string): string {
  const object = exportedObject(source);
  const splices = ["regular", "filled"].flatMap((variant) => {
    const artwork = valueOf(object, variant);
    const path = artwork && ts.isObjectLiteralExpression(artwork) && valueOf(artwork, "svg");
    const matches = path && ts.isStringLiteralLike(path) && [from, `./${from}`].includes(path.text);
    return matches ? [replace(path, JSON.stringify(path.text.replace(from, to)))] : [];
  });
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
