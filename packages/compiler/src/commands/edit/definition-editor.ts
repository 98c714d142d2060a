import ts from "typescript";

interface Splice {
  start: number;
  end: number;
  text: string;
}

// Only the spans in question change, so comments and the rest of the file stay as they were.
function applySplices(source: string, splices: Splice[]): string {
  return splices.reduceRight(
    (text, { start, end, text: insert }) => text.slice(0, start) + insert + text.slice(end),
    source,
  );
}

function replace(node: ts.Node, text: string): Splice {
  return { start: node.getStart(), end: node.end, text };
}

function append(list: ts.NodeArray<ts.Node>, parent: ts.Node, text: string): Splice[] {
  const insert = (at: number, text: string): Splice => ({ start: at, end: at, text });
  const last = list.hasTrailingComma ? undefined : list.at(-1);
  return [...(last ? [insert(last.end, ",")] : []), insert(parent.end - 1, text)];
}

/** The expression inside parentheses, `as` and `satisfies`. */
function unwrap(node: ts.Expression): ts.Expression {
  const wraps =
    ts.isParenthesizedExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isAssertionExpression(node);
  return wraps ? unwrap(node.expression) : node;
}

function defaultExport({ statements }: ts.SourceFile): ts.Expression | undefined {
  const specifier = statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) =>
      exportClause && ts.isNamedExports(exportClause) ? [...exportClause.elements] : [],
    )
    .find(({ name }) => name.text === "default");
  return statements.find(ts.isExportAssignment)?.expression ?? specifier?.propertyName;
}

function definitionObject(source: string): ts.ObjectLiteralExpression {
  const file = ts.createSourceFile("definition.ts", source, ts.ScriptTarget.Latest, true);
  const exported = defaultExport(file);
  let node = exported && unwrap(exported);
  if (node && ts.isIdentifier(node)) {
    const { text } = node;
    const initializer = file.statements
      .filter(ts.isVariableStatement)
      .flatMap(({ declarationList }) => [...declarationList.declarations])
      .find(({ name }) => name.getText() === text)?.initializer;
    node = initializer && unwrap(initializer);
  }
  if (node && ts.isObjectLiteralExpression(node)) return node;
  throw new Error("its default export is not an object literal");
}

function findProperty(
  { properties }: ts.ObjectLiteralExpression,
  key: string,
): ts.ObjectLiteralElementLike | undefined {
  return properties.findLast(
    ({ name }) => name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) && name.text === key,
  );
}

function valueOf(object: ts.ObjectLiteralExpression, key: string): ts.Expression | undefined {
  const property = findProperty(object, key);
  return property && ts.isPropertyAssignment(property) ? unwrap(property.initializer) : undefined;
}

// Replacing a variable would leave it unused, which fails the linter, and others may share it.
const notLiteral = (key: string): Error => new Error(`its ${key} is not written as a literal`);

export function setSince(source: string, version: string): string {
  const object = definitionObject(source);
  const text = JSON.stringify(version);
  if (!findProperty(object, "since")) {
    return applySplices(source, append(object.properties, object, `since: ${text}`));
  }
  const value = valueOf(object, "since");
  if (!value || !ts.isStringLiteralLike(value)) throw notLiteral("since");
  return applySplices(source, [replace(value, text)]);
}

/** Adds `name` to `formerNames`, in the place of `instead` if that is given. */
export function addFormerName(source: string, name: string, instead?: string): string {
  const object = definitionObject(source);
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
  const object = definitionObject(source);
  const splices = ["regular", "filled"].flatMap((variant) => {
    const artwork = valueOf(object, variant);
    const path = artwork && ts.isObjectLiteralExpression(artwork) && valueOf(artwork, "svg");
    const matches = path && ts.isStringLiteralLike(path) && [from, `./${from}`].includes(path.text);
    return matches ? [replace(path, JSON.stringify(path.text.replace(from, to)))] : [];
  });
  return applySplices(
    source,
    splices.sort((a, b) => a.start - b.start),
  );
}
