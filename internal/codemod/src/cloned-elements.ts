import type { TSESTree } from "@typescript-eslint/utils";
import { dottedName } from "@icon-contract/syntax/member-name";
import type { Fact } from "./project-facts.js";

type CloneFact = Fact & { kind: "clones" };

const PASSES_THROUGH = /^(JSXExpressionContainer|(Conditional|Logical|TSAs)Expression)$/;

/** The element or fragment that an element is a child of. Any other may be handed anywhere. */
function holderOf({
  parent,
}: TSESTree.Node): TSESTree.JSXElement | TSESTree.JSXFragment | undefined {
  if (parent?.type === "JSXElement" || parent?.type === "JSXFragment") return parent;
  return parent && PASSES_THROUGH.test(parent.type) ? holderOf(parent) : undefined;
}

/** The calls of `cloneElement` that may get hold of an element. */
export function clonesOf(element: TSESTree.JSXElement, clones: readonly CloneFact[]): CloneFact[] {
  if (clones.length === 0) return [];
  const holder = holderOf(element);
  if (!holder) return clones.filter(({ subject }) => !/child/i.test(subject));
  const name = holder.type === "JSXElement" ? dottedName(holder.openingElement.name) : undefined;
  // `Menu.Item` is often declared as `Item` or `MenuItem`.
  const names = [name?.replaceAll(".", ""), name?.replace(/.*\./, "")];
  return clones.filter(({ owner }) => owner !== undefined && names.includes(owner));
}
