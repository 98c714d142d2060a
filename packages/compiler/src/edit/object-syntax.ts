import ts from "typescript";

export interface Splice {
  start: number;
  end: number;
  text: string;
}

// Only the spans in question change, so comments and the rest of the file stay as they were.
export function applySplices(source: string, splices: Splice[]): string {
  return splices
    .toSorted((a, b) => a.start - b.start)
    .reduceRight(
      (text, { start, end, text: insert }) => text.slice(0, start) + insert + text.slice(end),
      source,
    );
}

export function replace(node: ts.Node, text: string): Splice {
  return { start: node.getStart(), end: node.end, text };
}

export function append(list: ts.NodeArray<ts.Node>, parent: ts.Node, text: string): Splice[] {
  const insert = (at: number, text: string): Splice => ({ start: at, end: at, text });
  const last = list.hasTrailingComma ? undefined : list.at(-1);
  return [...(last ? [insert(last.end, ",")] : []), insert(parent.end - 1, text)];
}

/** Deletes an element of a list, with the comma after it. */
export function drop(list: ts.NodeArray<ts.Node>, element: ts.Node): Splice {
  const end = list[list.indexOf(element) + 1]?.pos ?? list.end;
  return { start: element.getStart(), end, text: "" };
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

export function parse(source: string): ts.SourceFile {
  return ts.createSourceFile("definition.ts", source, ts.ScriptTarget.Latest, true);
}

export function exportedObject(source: string): ts.ObjectLiteralExpression {
  const file = parse(source);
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

export function findProperty(
  { properties }: ts.ObjectLiteralExpression,
  key: string,
): ts.ObjectLiteralElementLike | undefined {
  return properties.findLast(
    ({ name }) => name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) && name.text === key,
  );
}

export function valueOf(
  object: ts.ObjectLiteralExpression,
  key: string,
): ts.Expression | undefined {
  const property = findProperty(object, key);
  return property && ts.isPropertyAssignment(property) ? unwrap(property.initializer) : undefined;
}
