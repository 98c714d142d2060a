import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { findDeclaration } from "../syntax/find-declaration.js";
import { statementEnd, type Declaration } from "./statement-edits.js";

/** A linted file, and the habits that code written into it has to follow. */
export interface SourceFile {
  code: Readonly<TSESLint.SourceCode>;
  tags: readonly TSESTree.JSXOpeningElement[];
  isTypeScript: boolean;
  eol: string;
  indent: string;
  quote: string;
  semicolon: string;
  /** How many variables, in any scope, go by each name that the file uses. */
  names: ReadonlyMap<string, number>;
}

function rootOf(name: TSESTree.JSXTagNameExpression): TSESTree.JSXIdentifier | undefined {
  if (name.type === "JSXMemberExpression") return rootOf(name.object);
  return name.type === "JSXIdentifier" ? name : undefined;
}

function countNames({ code, tags }: Pick<SourceFile, "code" | "tags">): Map<string, number> {
  const names = new Map<string, number>();
  for (const scope of code.scopeManager?.scopes ?? []) {
    for (const { name, defs } of scope.variables) {
      if (defs.length > 0) names.set(name, (names.get(name) ?? 0) + 1);
    }
  }
  const references = (code.scopeManager?.scopes ?? []).flatMap((scope) => scope.references);
  const used = [...references.map((r) => r.identifier), ...tags.map(({ name }) => rootOf(name))];
  for (const node of used) if (node && !names.has(node.name)) names.set(node.name, 0);
  return names;
}

/** `sample` is an import or re-export, whose quotes and semicolon are taken for the file's. */
export function describeFile(
  code: SourceFile["code"],
  filename: string,
  tags: SourceFile["tags"],
  sample: Declaration,
): SourceFile {
  return {
    code,
    tags,
    isTypeScript: /\.[cm]?tsx?$/i.test(filename),
    eol: /\r?\n/.exec(code.text)?.[0] ?? "\n",
    indent: /^(\t| {4}| {2})(?=[^\s*])/m.exec(code.text)?.[1] ?? "  ",
    quote: sample.source?.raw[0] ?? '"',
    semicolon: code.text[statementEnd(code, sample) - 1] === ";" ? ";" : "",
    names: countNames({ code, tags }),
  };
}

/** Every place that reads or writes what `declaration` declares. A closing tag does not count. */
export function referencesTo(
  { code, tags }: SourceFile,
  declaration: TSESTree.Node,
): (TSESTree.Identifier | TSESTree.JSXIdentifier)[] {
  return code.getDeclaredVariables(declaration).flatMap(({ name, identifiers, references }) => [
    // ESLint 9 does not count tags as references and ESLint 10 does, so tags are found apart.
    ...references.flatMap(({ identifier, init }) =>
      identifier.type === "Identifier" && !init ? [identifier] : [],
    ),
    ...tags.flatMap((tag) => {
      const root = rootOf(tag.name);
      if (root?.name !== name || (root === tag.name && /^[a-z]/.test(name))) return [];
      return identifiers.some((id) => id === findDeclaration(root)) ? [root] : [];
    }),
  ]);
}
