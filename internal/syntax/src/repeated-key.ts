import type { TSESTree } from "@typescript-eslint/utils";
import { keyName } from "./member-name.js";

type Node = TSESTree.Node;

/** The keys of the object that `node` is a key of, or the cases of its `switch`, with itself. */
function keysAround(node: Node): (readonly [Node, string | undefined])[] {
  const { parent } = node;
  if (parent?.type === "Property" && parent.key === node) {
    return parent.parent.properties.flatMap((it) =>
      it.type === "Property" ? [[it.key, keyName(it.key, it.computed)] as const] : [],
    );
  }
  if (parent?.type === "SwitchCase" && parent.test === node) {
    return parent.parent.cases.flatMap(({ test }) =>
      test ? [[test, keyName(test, true)] as const] : [],
    );
  }
  return [];
}

/**
 * Whether `moves` would make a key or a case the same as another beside it, which would hide one of
 * them. Of two that both move, the first has the right of way.
 */
export function wouldRepeatKey(
  node: Node,
  name: string,
  moves: ReadonlyMap<string, string>,
): boolean {
  const to = moves.get(name);
  return keysAround(node).some(([other, key]) => {
    if (key === undefined || key === name) return false;
    return moves.has(key) ? moves.get(key) === to && other.range[0] < node.range[0] : key === to;
  });
}
