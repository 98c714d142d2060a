import type { TSESTree } from "@typescript-eslint/utils";
import type { NameProps } from "./indirect/name-props.js";
import type { Finding } from "./indirect/search.js";
import { register, type SourceModule } from "./indirect/source-module.js";
import { stringTracer } from "./indirect/trace-string.js";
import { nameUses, NAMING_NODES, type NameUse } from "./name-uses.js";

export { mayUseContract } from "./indirect/imported-files.js";
export type { NameProps, SourceModule };

type Node = TSESTree.Node;

const NAMING = new Set(NAMING_NODES);

/** A name that a file spells out, or with no `text`, a place where only run time knows it. */
export type FoundName = NameUse & Finding;

/** `isWanted` narrows the search for names that are not given to the contract directly. */
export type NameFinder = (
  file: SourceModule,
  isWanted?: (text: string, node: Node) => boolean,
) => FoundName[];

function spelledBy(node: Node): string | undefined {
  if (node.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  if (node.type === "TemplateLiteral") {
    return node.expressions.length === 0 ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
  }
  // The keys of a `Record<IconName, …>`.
  const { parent } = node;
  const isKey = parent?.type === "Property" && parent.key === node && !parent.computed;
  return isKey && node.type === "Identifier" ? node.name : undefined;
}

function isInside(node: Node, outer: Node): boolean {
  let inner: Node | undefined = node;
  while (inner && inner !== outer) inner = inner.parent;
  return inner === outer;
}

/**
 * Makes a function that finds the names in a file: those that it gives to the contract, and those
 * that reach the contract through props, constants and functions, in this file or in others. It
 * remembers where imports lead, so make one for each run.
 */
export function createNameFinder(contract: {
  name: string;
  nameProps?: NameProps | undefined;
}): NameFinder {
  const trace = stringTracer(contract.name, contract.nameProps ?? {});

  return (file, isWanted = () => true) => {
    register(file);
    const found: FoundName[] = [];
    for (const site of file.nodes) {
      if (!NAMING.has(site.type)) continue;
      for (const use of nameUses(site, contract.name)) {
        const isOutside = use.text !== undefined && !isInside(use.node, site);
        const isShared = isOutside && (trace(use.node)?.isShared ?? true);
        found.push({ ...use, source: "direct", isLoose: false, isShared, importer: file.path });
      }
    }

    const direct = new Set(found.flatMap(({ node, text }) => (text === undefined ? [] : [node])));
    for (const node of file.nodes) {
      const text = spelledBy(node);
      const finding =
        text !== undefined && !direct.has(node) && isWanted(text, node) && trace(node);
      if (finding) found.push({ node, text, ...finding });
    }
    return found;
  };
}
