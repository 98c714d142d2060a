import { keyName } from "@icon-contract/syntax/member-name";
import { contractExportOf, nameUses, NAMING_NODES } from "@icon-contract/syntax/name-uses";
import { possibleStrings, possibleValues } from "@icon-contract/syntax/possible-values";
import type { TSESTree } from "@typescript-eslint/utils";

type Node = TSESTree.Node;

const NAMING = new Set(NAMING_NODES);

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
}

/** What the nodes of one file spell out for `<Icon>`, `iconComponent` and `preload`. */
export function literalNames(nodes: readonly Node[], contract: string): Literal[] {
  return nodes
    .filter(({ type }) => NAMING.has(type))
    .flatMap((node) => [
      ...nameUses(node, contract)
        .filter(({ via }) => via !== "import")
        .flatMap((use) =>
          (use.text === undefined ? likelyStrings(use.node) : [use.text]).map((text) => ({
            text,
            isExact: use.via !== "preload",
          })),
        ),
      ...namesInCompiledJsx(node, contract).map((text) => ({ text, isExact: true })),
    ]);
}
