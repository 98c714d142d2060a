import type { TSESTree } from "@typescript-eslint/utils";
import { findDeclaration } from "@icon-contract/syntax/find-declaration";
import type { SourceText } from "./source-text.js";
import { statementEnd, type Declaration } from "./statement-edits.js";

type Node = TSESTree.Node;
type Name = TSESTree.Identifier | TSESTree.JSXIdentifier;

/** A parsed file, from ESLint or from oxc. */
export interface ParsedFile {
  filename: string;
  code: SourceText;
  program: TSESTree.Program;
  /** Every node, linked to its parent. */
  nodes: readonly Node[];
}

/** A file, and the habits that code written into it has to follow. */
export interface SourceFile extends ParsedFile {
  isTypeScript: boolean;
  eol: string;
  quote: string;
  /** The quote of JSX attributes. */
  attributeQuote: string;
  semicolon: string;
  /** Each mention of a variable or type, declarations included, by name. */
  names: ReadonlyMap<string, readonly Name[]>;
}

/** Whether an identifier names a variable or type, rather than a member, key or label. */
function isVariable(node: Name): boolean {
  const { parent } = node;
  if (node.type === "JSXIdentifier") {
    if (parent.type === "JSXOpeningElement") return !/^[a-z]/.test(node.name);
    let tag: Node = parent;
    while (tag.type === "JSXMemberExpression") tag = tag.parent;
    const isRoot = parent.type === "JSXMemberExpression" && parent.object === node;
    return isRoot && tag.type === "JSXOpeningElement";
  }
  switch (parent.type) {
    case "MemberExpression":
      return parent.computed || parent.object === node;
    case "TSQualifiedName":
      return parent.left === node;
    case "ImportSpecifier":
      return parent.local === node;
    case "ExportSpecifier":
      return parent.local === node && !parent.parent.source;
    case "ExportAllDeclaration":
    case "MetaProperty":
    case "TSImportType":
      return false;
    case "TSEnumMember":
      return parent.id !== node;
    default:
      if ("label" in parent && parent.label === node) return false;
      if (!("key" in parent) || parent.key !== node) return true;
      return (
        ("computed" in parent && parent.computed) || ("value" in parent && parent.value === node)
      );
  }
}

function namesIn(nodes: readonly Node[]): Map<string, Name[]> {
  const names = new Map<string, Name[]>();
  // Some parsers give a shorthand's key and value as one node.
  for (const node of new Set(nodes)) {
    if ((node.type !== "Identifier" && node.type !== "JSXIdentifier") || !isVariable(node))
      continue;
    const mentions = names.get(node.name);
    if (mentions) mentions.push(node);
    else names.set(node.name, [node]);
  }
  return names;
}

/** `sample` is an import or re-export, whose quotes and semicolon are taken for the file's. */
export function describeFile(file: ParsedFile, sample: Declaration): SourceFile {
  const { code, filename, nodes } = file;
  const quotes = nodes.flatMap((node) =>
    node.type === "JSXAttribute" && node.value?.type === "Literal" ? code.of(node.value)[0] : [],
  );
  const isSingle = quotes.length > 1 && quotes.filter((q) => q === "'").length > quotes.length / 2;
  return {
    ...file,
    isTypeScript: /\.[cm]?tsx?$/i.test(filename),
    eol: /\r?\n/.exec(code.text)?.[0] ?? "\n",
    quote: sample.source?.raw[0] ?? '"',
    attributeQuote: isSingle ? "'" : '"',
    semicolon: code.text[statementEnd(code, sample) - 1] === ";" ? ";" : "",
    names: namesIn(nodes),
  };
}

/** Whether a name stands for a type: `A` in `let a: A`, but not in `typeof A`. */
export function isTypeName({ parent }: Node): boolean {
  return /^TS(TypeReference|InterfaceHeritage|ClassImplements)$/.test(parent?.type ?? "");
}

/** Whether an identifier only labels a part of a type, or declares one. */
function isTypeLabel(node: Name): boolean {
  const { parent } = node;
  if (!parent.type.startsWith("TS")) return false;
  const labels: unknown[] = [
    ...("params" in parent && parent.type !== "TSTypeParameterInstantiation" ? parent.params : []),
    ...("parameters" in parent ? parent.parameters : []),
    "id" in parent && parent.id,
    "name" in parent && parent.name,
  ];
  return labels.includes(node);
}

/** Every place that reads or writes what `id` declares. A closing tag does not count. */
export function referencesTo({ names }: SourceFile, id: TSESTree.Identifier): Name[] {
  return (names.get(id.name) ?? []).filter(
    (node) => node !== id && !isTypeLabel(node) && findDeclaration(node) === id,
  );
}

/** Whether the name that `id` declares means the same everywhere in the file. */
export function isUnshadowed({ names }: SourceFile, id: TSESTree.Identifier): boolean {
  return (names.get(id.name) ?? []).every((node) => findDeclaration(node) === id);
}
