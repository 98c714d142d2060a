import type { TSESTree } from "@typescript-eslint/utils";
import type { ProviderImport } from "@icon-contract/syntax/provider-imports";
import { insertAt, type Edit } from "./edits.js";
import { declarationOf } from "./provider-uses.js";
import type { SourceFile } from "./source-file.js";
import { insertBelow, removeSpecifiers, replaceStatement } from "./statement-edits.js";

interface HeaderChange {
  changed: ReadonlySet<ProviderImport>;
  removed: ReadonlySet<ProviderImport>;
  /** New import statements. */
  imports: readonly string[];
  /** New declarations, which have to precede all code that may use them. */
  blocks: readonly string[];
}

function isHeader(statement: TSESTree.Node): boolean {
  if (statement.type === "ExpressionStatement") return typeof statement.directive === "string";
  return (
    statement.type === "TSImportEqualsDeclaration" || !!("source" in statement && statement.source)
  );
}

/** Takes providers out of the top of a file, and puts in what the migrated code needs. */
export function rewriteHeader(file: SourceFile, change: HeaderChange): Edit[] {
  const { program, eol, semicolon } = file;
  const body: readonly TSESTree.Node[] = program.body;
  const codeStart = body.findIndex((statement) => !isHeader(statement));
  const header = codeStart === -1 ? body : body.slice(0, codeStart);

  const removed = new Set([...change.removed].map(({ node }) => node));
  const declarations = [...new Set([...change.changed].flatMap((i) => declarationOf(i) ?? []))];
  const emptied = declarations.filter(({ specifiers }) => specifiers.every((s) => removed.has(s)));

  // TypeScript takes a file with no import or export for a script, whose names are global.
  const staysModule =
    change.imports.length > 0 ||
    body.some((s) => /^(Import|Export)/.test(s.type) && !emptied.some((gone) => gone === s));
  const newImports = staysModule || !file.isTypeScript ? change.imports : [`export {}${semicolon}`];

  // New imports stand where the first provider's did: below directives, pragmas and the licence.
  const [first] = declarations;
  const host = first && (header.includes(first) || change.blocks.length === 0) ? first : undefined;
  const imports = newImports.join(eol);

  const edits = declarations.flatMap((declaration) => {
    const added = declaration === host ? imports : "";
    if (emptied.includes(declaration)) return [replaceStatement(file, declaration, added)];
    const removals = removeSpecifiers(file, declaration, removed);
    if (!added) return removals;
    return declaration.type === "ImportDeclaration"
      ? [...removals, insertBelow(file, declaration, added)]
      : [...removals, insertAt(declaration.range[0], added + eol)];
  });

  if (change.blocks.length > 0) {
    const text = [host ? "" : imports, ...change.blocks].filter(Boolean).join(eol + eol);
    const last = header.at(-1);
    edits.push(
      last
        ? insertBelow(file, last, eol + text)
        : insertAt(body[0]?.range[0] ?? 0, text + eol + eol),
    );
  }
  return edits;
}
