import ts from "typescript";
import { sizesSource, type ArtworkCode } from "../definitions/definition-source.js";
import { applySplices, exportedObject, findProperty, parse, type Splice } from "./object-syntax.js";

/** Deletes a node, with the comma after it and the line that this leaves empty. */
export function cut(source: string, node: ts.Node): Splice {
  const after = /^\s*,?[ \t]*(\r?\n)?/.exec(source.slice(node.end))?.[0] ?? "";
  return { start: node.getStart(), end: node.end + after.length, text: "" };
}

function usedNames(file: ts.SourceFile): Set<string> {
  const names = new Set<string>();
  function visit(node: ts.Node): void {
    if (ts.isIdentifier(node)) names.add(node.text);
    if (!ts.isImportDeclaration(node)) ts.forEachChild(node, visit);
  }
  visit(file);
  return names;
}

/** An import that stayed behind would keep the old provider a dependency. */
export function dropUnusedImports(source: string): string {
  const file = parse(source);
  const used = usedNames(file);
  const splices = file.statements.filter(ts.isImportDeclaration).flatMap((statement) => {
    const { name, namedBindings } = statement.importClause ?? {};
    const named = namedBindings && ts.isNamedImports(namedBindings) ? namedBindings.elements : [];
    const all =
      namedBindings && ts.isNamespaceImport(namedBindings) ? namedBindings.name : undefined;
    const locals = [name, all, ...named.map((it) => it.name)].flatMap((it) => it?.text ?? []);
    if (locals.length > 0 && !locals.some((it) => used.has(it))) return [cut(source, statement)];
    return named.filter((it) => !used.has(it.name.text)).map((it) => cut(source, it));
  });
  return applySplices(source, splices);
}

/** Gives a definition other artwork. Its other fields, its comments and the properties `kept` stay. */
export function replaceArtwork(
  source: string,
  { imports, regular, filled, sizes }: ArtworkCode,
  kept: readonly string[] = [],
): string {
  const object = exportedObject(source);
  const old = ["regular", "filled", "sizes"]
    .filter((variant) => !kept.includes(variant))
    .flatMap((variant) => findProperty(object, variant) ?? []);
  const bare = dropUnusedImports(
    applySplices(
      source,
      old.map((node) => cut(source, node)),
    ),
  );

  const start = exportedObject(bare).getStart() + 1;
  const text = Object.entries({ regular, filled, sizes: sizesSource(sizes) })
    .map(([key, code]) => (code ? `\n${key}: ${code},` : ""))
    .join("");
  // Where the first import was, which no cut has moved.
  const top = parse(source).statements.find(ts.isImportDeclaration)?.getStart() ?? 0;
  return applySplices(bare, [
    { start: top, end: top, text: imports ? `${imports}\n` : "" },
    { start, end: start, text },
  ]);
}
