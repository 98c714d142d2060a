import type { TSESTree } from "@typescript-eslint/utils";
import { originOf } from "@icon-contract/syntax/import-origin";
import { dottedName } from "@icon-contract/syntax/member-name";
import type { Fact } from "./project-facts.js";

type CloneFact = Fact & { kind: "clones" };

const PASSES_THROUGH = /^(JSXExpressionContainer|(Conditional|Logical|TSAs)Expression)$/;

// Neither a relative path nor one of the usual aliases, such as `@/` and `~/`.
const PACKAGE = /^@?[a-z\d]/;

/** What an element is written in: an element, a fragment, an attribute, or any other code. */
function placeOf({ parent }: TSESTree.Node): TSESTree.Node | undefined {
  return parent && PASSES_THROUGH.test(parent.type) ? placeOf(parent) : parent;
}

/** The calls that are inside the component of a tag. */
function ownedBy({ name }: TSESTree.JSXOpeningElement, clones: readonly CloneFact[]): CloneFact[] {
  // `Menu.Item` is often declared as `Item` or `MenuItem`.
  const dotted = dottedName(name) ?? "";
  const names = [dotted.replaceAll(".", ""), dotted.replace(/.*\./, "")];
  return clones.filter(({ owner }) => owner !== undefined && names.includes(owner));
}

/** The project's calls of `cloneElement` that may get hold of an element. */
export function clonesOf(element: TSESTree.JSXElement, clones: readonly CloneFact[]): CloneFact[] {
  const place = clones.length > 0 ? placeOf(element) : undefined;
  if (!place || place.type === "JSXFragment") return [];
  if (place.type === "JSXElement") return ownedBy(place.openingElement, clones);
  // A package's component keeps what it is given. The project's own code may hand it anywhere.
  const tag = place.type === "JSXAttribute" ? place.parent : undefined;
  if (tag && PACKAGE.test(originOf(tag.name)?.specifier ?? "")) return ownedBy(tag, clones);
  return clones.filter(({ subject }) => !/child/i.test(subject));
}
