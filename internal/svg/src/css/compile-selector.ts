import { compile } from "css-select";
import type { Budget } from "../limits.js";
import type { SourceElement } from "../xml/source-element.js";

/** Undefined if the selector is not valid. Matching is charged to `spend`, as it can backtrack. */
export function compileSelector(
  selector: string,
  spend: Budget,
): ((element: SourceElement) => boolean) | undefined {
  const charge = <T>(steps: number, result: T): T => {
    spend(steps);
    return result;
  };
  try {
    return compile<SourceElement, SourceElement>(selector, {
      xmlMode: true,
      adapter: {
        isTag: (node): node is SourceElement => node !== undefined,
        getName: ({ tag }) => charge(1, tag),
        getAttributeValue: ({ attributes }, name) => charge(1, attributes.get(name)),
        hasAttrib: ({ attributes }, name) => charge(1, attributes.has(name)),
        getParent: ({ parent }) => charge(1, parent ?? null),
        getChildren: ({ children }) => children,
        getSiblings: (node) => {
          const siblings = node.parent?.children ?? [node];
          return charge(siblings.length, siblings);
        },
        getText: ({ text }) => text,
        removeSubsets: (nodes) => nodes,
      },
    });
  } catch {
    return undefined;
  }
}
