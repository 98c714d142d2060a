import type { TSESTree } from "@typescript-eslint/utils";
import { descriptorOf, glyphOf } from "@icon-contract/providers/descriptors";
import type { Provider } from "@icon-contract/providers/provider";
import { findProvider, PROVIDER_PACKAGES } from "@icon-contract/providers/provider-packages";
import { originOf } from "@icon-contract/syntax/import-origin";
import { dottedName, memberOf } from "@icon-contract/syntax/member-name";
import type { ProviderImport } from "@icon-contract/syntax/provider-imports";
import { isTypeName, referencesTo, type SourceFile } from "./source-file.js";
import type { Declaration } from "./statement-edits.js";

type Node = TSESTree.Node;

/** One mention of something that a file imported from a provider. */
export interface ProviderUse {
  /** `Add`, `icons.Add`, or the specifier of a re-export. */
  node: Node;
  exportName: string | undefined;
  from: ProviderImport;
}

/** The statement of an import or re-export specifier. Other ways to import are never rewritten. */
export function declarationOf({ node: { parent } }: ProviderImport): Declaration | undefined {
  const isStatic =
    parent?.type === "ImportDeclaration" || parent?.type === "ExportNamedDeclaration";
  return isStatic && parent.parent.type === "Program" ? parent : undefined;
}

export function usesOf(file: SourceFile, from: ProviderImport): ProviderUse[] {
  const { node, exportName } = from;
  if (node.type === "ExportSpecifier") return [{ node, exportName, from }];
  if (!("local" in node) || node.local.type !== "Identifier") return [];
  // A type of the file's own may share a glyph's name.
  const isGlyph = glyphOf(from.provider, exportName) !== undefined;
  const references = referencesTo(file, node.local).filter((it) => !isGlyph || !isTypeName(it));
  return references.map((reference) => {
    const member = node.type === "ImportNamespaceSpecifier" && memberOf(reference.parent);
    return member && member.object === reference
      ? { node: reference.parent, exportName: member.name, from }
      : { node: reference, exportName, from };
  });
}

/** Which of a provider's exports an expression or type name stands for. */
export function exportOf(node: Node, provider: Provider): string | undefined {
  const origin = originOf(node);
  const module = origin && findProvider(origin.specifier, PROVIDER_PACKAGES);
  return module && descriptorOf(module.package) === provider ? origin.exportName : undefined;
}

export function tagOf(node: Node): TSESTree.JSXOpeningElement | undefined {
  return node.parent?.type === "JSXOpeningElement" ? node.parent : undefined;
}

export function callTaking(node: Node): TSESTree.CallExpression | undefined {
  const { parent } = node;
  return parent?.type === "CallExpression" && parent.callee !== node ? parent : undefined;
}

/** Whether the component is compared with another, in code or in a test's assertion. */
export function isCompared(node: Node): boolean {
  if (node.parent?.type === "BinaryExpression" || node.parent?.type === "SwitchCase") return true;
  const call = callTaking(node);
  const method = call && (memberOf(call.callee)?.name ?? dottedName(call.callee));
  return /^(to[A-Z]\w*|\w*[eE]qual|is|includes|indexOf|has|find(All)?ByType)$/.test(method ?? "");
}

/** Whether code reads or sets a member of the component. Reading the one that is `kept` is fine. */
export function isInspected(node: Node, kept?: string): boolean {
  const { parent } = node;
  const member = parent && memberOf(parent);
  if (member?.object !== node) return false;
  const isSet = parent?.parent?.type === "AssignmentExpression" && parent.parent.left === parent;
  return isSet || kept === undefined || member.name !== kept;
}

/** Whether the component is looked for among elements, whose type will be `Icon`. */
export function isElementType(node: Node, text: (node: Node) => string): boolean {
  const { parent } = node;
  return isCompared(node) && parent !== undefined && /\.type\b|ByType\b/.test(text(parent));
}
