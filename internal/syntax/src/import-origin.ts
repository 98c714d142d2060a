import type { TSESTree } from "@typescript-eslint/utils";
import { findDeclaration } from "./find-declaration.js";
import { dottedName, keyName, memberOf } from "./member-name.js";
import { possibleStrings } from "./possible-values.js";
import { unwrap } from "./unwrap.js";

type Node = TSESTree.Node;

// Aliases can refer to each other in a circle.
const MAX_ALIASES = 20;

const LOADERS = new Set([
  "import.meta.glob",
  "import.meta.resolve",
  "import.meta.webpackContext",
  "globalThis.require",
  "jest.requireActual",
  "module.require",
  "require.main.require",
  "vi.importActual",
  "window.require",
]);

/** Where a value was imported from. */
export interface Origin {
  specifier: string;
  /** Absent for the module as a whole. */
  exportName?: string;
}

function isRequire(expression: Node, depth: number): boolean {
  const node = unwrap(expression);
  if (depth > MAX_ALIASES) return false;
  if (node.type === "CallExpression") {
    const name = originOf(node.callee, depth + 1)?.exportName ?? dottedName(node.callee);
    return /(^|\.)createRequire$/.test(name ?? "");
  }
  if (node.type !== "Identifier") return false;
  const declaration = findDeclaration(node)?.parent;
  if (!declaration) return node.name === "require";
  const alias = declaration.type === "VariableDeclarator" && declaration.init;
  return alias ? isRequire(alias, depth + 1) : false;
}

function isLoader(callee: Node, depth: number): boolean {
  const member = memberOf(unwrap(callee));
  if (!member) return isRequire(callee, depth);
  if (LOADERS.has(dottedName(unwrap(callee)) ?? "")) return true;
  return /^(resolve|context)$/.test(member.name ?? "") && isRequire(member.object, depth);
}

/** The expression that names a module, if `node` imports, re-exports, requires or locates one. */
export function specifierOf(node: Node, depth = 0): Node | undefined {
  switch (node.type) {
    case "ExportAllDeclaration":
    case "ExportNamedDeclaration":
    case "ImportDeclaration":
    case "ImportExpression":
      return node.source ?? undefined;
    case "TSExternalModuleReference":
      return node.expression;
    case "TSImportType": {
      // Older parsers have only `argument`.
      const source: Node =
        "source" in node ? node.source : (node as TSESTree.TSImportType).argument;
      return source.type === "TSLiteralType" ? source.literal : source;
    }
    case "CallExpression":
      return isLoader(node.callee, depth) ? node.arguments[0] : undefined;
    case "NewExpression": {
      const [path, base] = node.arguments;
      const isAsset = base && dottedName(base) === "import.meta.url";
      return isAsset && dottedName(node.callee) === "URL" ? path : undefined;
    }
    default:
      return undefined;
  }
}

function exportOf(module: Origin | undefined, exportName: string | undefined): Origin | undefined {
  // A CommonJS module's exports are also the members of its default export.
  const isModule = module && (module.exportName ?? "default") === "default";
  return isModule && exportName ? { specifier: module.specifier, exportName } : undefined;
}

function declaredOrigin(id: TSESTree.Identifier, depth: number): Origin | undefined {
  const { parent } = id;
  switch (parent.type) {
    case "ImportNamespaceSpecifier":
      return originOf(parent.parent, depth);
    case "ImportDefaultSpecifier":
      return exportOf(originOf(parent.parent, depth), "default");
    case "ImportSpecifier":
      return exportOf(originOf(parent.parent, depth), keyName(parent.imported));
    case "TSImportEqualsDeclaration":
      return originOf(parent.moduleReference, depth);
    case "VariableDeclarator":
      return parent.init ? originOf(parent.init, depth) : undefined;
    case "Property": {
      const owner = parent.parent.parent;
      if (owner.type !== "VariableDeclarator" || !owner.init) return undefined;
      return exportOf(originOf(owner.init, depth), keyName(parent.key, parent.computed));
    }
    default:
      return undefined;
  }
}

/** Follows an expression, tag or type name back to its import, through aliases and namespaces. */
export function originOf(expression: Node, depth = 0): Origin | undefined {
  const node = unwrap(expression);
  if (depth > MAX_ALIASES) return undefined;
  if (node.type === "AwaitExpression") return originOf(node.argument, depth);
  if (node.type === "Identifier" || node.type === "JSXIdentifier") {
    const isHtmlTag = node.parent.type === "JSXOpeningElement" && /^[a-z]/.test(node.name);
    const declaration = isHtmlTag ? undefined : findDeclaration(node);
    return declaration && declaredOrigin(declaration, depth + 1);
  }
  const member = memberOf(node);
  if (member) return exportOf(originOf(member.object, depth), member.name);

  const source = specifierOf(node, depth + 1);
  const [specifier] = source ? possibleStrings(source, { mutable: true }) : [];
  if (specifier === undefined) return undefined;
  const qualifier = node.type === "TSImportType" && node.qualifier;
  return qualifier ? exportOf({ specifier }, keyName(qualifier)) : { specifier };
}

export function isCreateElement(callee: Node): boolean {
  const origin = originOf(callee);
  return origin?.specifier === "react" && origin.exportName === "createElement";
}
