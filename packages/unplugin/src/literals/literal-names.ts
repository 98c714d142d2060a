import type { FoundName } from "@icon-contract/syntax/find-names";
import { keyName } from "@icon-contract/syntax/member-name";
import { contractExportOf } from "@icon-contract/syntax/name-uses";
import { possibleStrings, possibleValues } from "@icon-contract/syntax/possible-values";
import type { TSESTree } from "@typescript-eslint/utils";

type Node = TSESTree.Node;

// A longer table is a list to choose from, or the map of a backend's values. A page shows few of
// its names, so they are left to the delivery.
const MAX_INDIRECT = 64;

// An object can be spread into itself.
const MAX_NESTING = 5;

/** A name that turns out unused costs a few bytes, so a `var` or a lookup table counts too. */
function likelyStrings(node: Node): string[] {
  return possibleStrings(node, { mutable: true });
}

/** Compilers merge props with helpers of many names, so any call may pass its arguments on. */
function namesInProps(props: Node, depth = 0): string[] {
  if (depth > MAX_NESTING) return [];
  const inner = (node: Node): string[] => namesInProps(node, depth + 1);
  return possibleValues(props).flatMap((node) => {
    if (node.type === "CallExpression") return node.arguments.flatMap(inner);
    if (node.type !== "ObjectExpression") return [];
    return node.properties.flatMap((property) => {
      if (property.type === "SpreadElement") return inner(property.argument);
      return keyName(property.key, property.computed) === "name"
        ? likelyStrings(property.value)
        : [];
    });
  });
}

/** Compiled JSX is a call with the component and its props, whichever run time it calls. */
function namesInCompiledJsx(node: Node, contract: string): string[] {
  if (node.type !== "CallExpression") return [];
  const [component, props] = node.arguments;
  const isIcon = component && props && contractExportOf(component, contract) === "Icon";
  return isIcon ? namesInProps(props) : [];
}

/** A string that a file gives to the contract. `preload` takes any spelling of a name. */
export interface Literal {
  text: string;
  isExact: boolean;
  /** The file that imports the contract for it, if that is known. */
  importer?: string | undefined;
}

function literalsOf({ node, text, via, importer }: FoundName): Literal[] {
  return (text === undefined ? likelyStrings(node) : [text]).map((it) => ({
    text: it,
    isExact: via !== "preload",
    importer,
  }));
}

/** The strings of one file that may be drawn. `found` is what the name finder saw in it. */
export function literalNames(
  nodes: readonly Node[],
  found: readonly FoundName[],
  contract: string,
): Literal[] {
  const direct = found.filter(({ source, via }) => source === "direct" && via !== "import");
  const indirect = found.filter(({ source }) => source !== "direct");
  const isCatalogue = new Set(indirect.map(({ text }) => text)).size > MAX_INDIRECT;
  return [
    ...direct.flatMap(literalsOf),
    ...(isCatalogue ? [] : indirect.flatMap(literalsOf)),
    ...nodes
      .flatMap((node) => namesInCompiledJsx(node, contract))
      .map((text) => ({ text, isExact: true })),
  ];
}
