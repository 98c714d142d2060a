import type { TSESTree } from "@typescript-eslint/utils";

/** A key draws nothing, and a `Record<IconName, …>` has to list former and deprecated names too. */
export function isKey(node: TSESTree.Node): boolean {
  return node.parent?.type === "Property" && node.parent.key === node;
}
