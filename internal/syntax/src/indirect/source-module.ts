import type { TSESTree } from "@typescript-eslint/utils";
import { findDeclaration } from "../find-declaration.js";

type Node = TSESTree.Node;

/** A parsed file. Its nodes are linked to their parents, and the program comes first. */
export interface SourceModule {
  path: string;
  nodes: readonly Node[];
}

const modules = new WeakMap<Node, SourceModule>();
const identifiers = new WeakMap<SourceModule, Map<string, Node[]>>();

/** Lets `moduleOf` find a module from any of its nodes. */
export function register(module: SourceModule): SourceModule {
  if (module.nodes[0]) modules.set(module.nodes[0], module);
  return module;
}

export function moduleOf(node: Node): SourceModule | undefined {
  let root = node;
  while (root.parent) root = root.parent;
  return modules.get(root);
}

export function statementsOf({ nodes: [program] }: SourceModule): readonly Node[] {
  return program?.type === "Program" ? program.body : [];
}

/** Whether an identifier reads a variable, rather than naming a member or a key. */
function isRead(node: TSESTree.Identifier): boolean {
  const { parent } = node;
  if (parent.type === "MemberExpression") return parent.computed || parent.object === node;
  if (parent.type === "Property") return parent.computed || parent.value === node;
  if (parent.type === "ExportSpecifier") return parent.local === node;
  return !parent.type.startsWith("TS") || ("expression" in parent && parent.expression === node);
}

/** Where the variable that `id` declares is read. */
export function readsOf(id: TSESTree.Identifier): Node[] {
  const module = moduleOf(id);
  if (!module) return [];
  let byName = identifiers.get(module);
  if (!byName) {
    identifiers.set(module, (byName = new Map()));
    for (const node of module.nodes) {
      if (node.type !== "Identifier" || !isRead(node)) continue;
      const same = byName.get(node.name);
      if (same) same.push(node);
      else byName.set(node.name, [node]);
    }
  }
  return (byName.get(id.name) ?? []).filter(
    (node) => node !== id && node.type === "Identifier" && findDeclaration(node) === id,
  );
}

function declaredBy(statement: Node | null): { name: string; node: Node }[] {
  switch (statement?.type) {
    case "ExportDefaultDeclaration":
    case "ExportNamedDeclaration":
      return declaredBy(statement.declaration);
    case "VariableDeclaration":
      return statement.declarations.flatMap(({ id }) =>
        id.type === "Identifier" ? [{ name: id.name, node: id }] : [],
      );
    case "ImportDeclaration":
      return statement.specifiers.map(({ local }) => ({ name: local.name, node: local }));
    case "ClassDeclaration":
    case "FunctionDeclaration":
    case "TSDeclareFunction":
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
      return statement.id ? [{ name: statement.id.name, node: statement.id }] : [];
    default:
      return [];
  }
}

/** The identifiers that declare `name` in these statements: a type and a value may share one. */
export function declarationsIn(statements: readonly Node[], name: string): Node[] {
  return statements.flatMap(declaredBy).flatMap((it) => (it.name === name ? [it.node] : []));
}
