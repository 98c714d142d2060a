import type { TSESTree } from "@typescript-eslint/utils";
import { findProvider, type ProviderModule } from "@icon-contract/providers/provider-packages";
import { originOf, specifierOf } from "./import-origin.js";
import { keyName, memberOf } from "./member-name.js";
import { possibleStrings } from "./possible-values.js";
import { unwrap } from "./unwrap.js";

type Node = TSESTree.Node;

/** The node types that `providerImports` has something to say about. */
export const IMPORTING_NODES: readonly string[] = [
  "CallExpression",
  "ExportAllDeclaration",
  "ExportNamedDeclaration",
  "ImportDeclaration",
  "ImportExpression",
  "NewExpression",
  "TSExternalModuleReference",
  "TSImportType",
];

/** One thing that a file takes from a provider. */
export interface ProviderImport {
  node: Node;
  provider: ProviderModule;
  /** Absent where the module is taken as a whole. */
  exportName: string | undefined;
  isType: boolean;
}

type Taken = Omit<ProviderImport, "provider">;

function isTypeOnly(node: Node): boolean {
  if (node.type === "TSImportType") return true;
  if (node.type === "TSExternalModuleReference") return isTypeOnly(node.parent);
  return (
    ("importKind" in node && node.importKind === "type") ||
    ("exportKind" in node && node.exportKind === "type")
  );
}

function specifiedName(
  specifier: TSESTree.ImportClause | TSESTree.ExportSpecifier,
): Taken["exportName"] {
  if (specifier.type === "ImportSpecifier") return keyName(specifier.imported);
  if (specifier.type === "ExportSpecifier") return keyName(specifier.local);
  return specifier.type === "ImportDefaultSpecifier" ? "default" : undefined;
}

function takenBy(node: Node): Taken[] {
  const isType = isTypeOnly(node);
  if ("specifiers" in node && node.specifiers.length > 0) {
    return node.specifiers.map((specifier) => ({
      node: specifier,
      exportName: specifiedName(specifier),
      isType: isType || isTypeOnly(specifier),
    }));
  }

  // `const { Add } = require(…)` and `(await import(…)).Add` say which exports they take.
  const module = node.parent?.type === "AwaitExpression" ? node.parent : node;
  const owner = module.parent;
  const isLoaded = module !== node || node.type === "CallExpression";
  if (isLoaded && owner?.type === "VariableDeclarator" && owner.id.type === "ObjectPattern") {
    const taken = owner.id.properties.map((property) => ({
      node: property,
      exportName: "key" in property ? keyName(property.key, property.computed) : undefined,
      isType,
    }));
    if (taken.length > 0) return taken;
  }
  const member = isLoaded && owner ? memberOf(owner) : undefined;
  return [{ node, exportName: member?.object === module ? member.name : undefined, isType }];
}

/** What `node` takes from any of the provider `packages`. */
export function providerImports(node: Node, packages: readonly string[]): ProviderImport[] {
  const source = specifierOf(node);
  if (!source) return [];
  // import.meta.glob also takes a list, in which "!" excludes.
  const list = unwrap(source);
  const sources = list.type === "ArrayExpression" ? list.elements : [source];
  const specifiers = sources
    .flatMap((element) => (element ? possibleStrings(element, { mutable: true }) : []))
    .filter((specifier) => list.type !== "ArrayExpression" || !specifier.startsWith("!"));

  const providers = new Map<string, ProviderModule>();
  for (const specifier of specifiers) {
    const provider = findProvider(specifier, packages);
    if (provider) providers.set(provider.path, provider);
  }
  return [...providers.values()].flatMap((provider) =>
    takenBy(node).map((taken) => ({ ...taken, provider })),
  );
}

/** The export that `icons.Add` takes from a provider which was imported as a whole. */
export function providerMember(
  node: Node,
  packages: readonly string[],
): ProviderImport | undefined {
  const object = memberOf(node)?.object;
  const origin = object && keyName(object) !== undefined ? originOf(object) : undefined;
  if (!origin || origin.exportName !== undefined) return undefined;
  const provider = findProvider(origin.specifier, packages);
  const isType = node.type === "TSQualifiedName";
  return provider && { node, provider, exportName: memberOf(node)?.name, isType };
}
