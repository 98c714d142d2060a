import type { TSESTree } from "@typescript-eslint/utils";
import { dottedName, keyName } from "@icon-contract/syntax/member-name";
import { linkedNodes, parseSource } from "@icon-contract/syntax/parse-source";
import { possibleValues } from "@icon-contract/syntax/possible-values";

type Node = TSESTree.Node;

/** A call of `cloneElement`, which can give any props to an icon that was handed to it. */
export interface Clone {
  index: number;
  /** The props that it spells out, each with its value in braces. */
  props: Record<string, string>;
  /** Whether it gives others too, which only run time knows. */
  hasUnknownProps: boolean;
  /** What the code calls the element. */
  subject: string;
  /** The component that it is in. */
  owner: string | undefined;
}

function ownerOf(node: Node | undefined): string | undefined {
  if (!node) return undefined;
  const name = "id" in node && node.id?.type === "Identifier" ? node.id.name : "";
  return ownerOf(node.parent) ?? (/^[A-Z]/.test(name) ? name : undefined);
}

function cloneOf(call: TSESTree.CallExpression, text: string): Clone {
  const [element, given] = call.arguments;
  const members = (given ? possibleValues(given) : []).flatMap((object) =>
    object.type === "ObjectExpression" ? object.properties : [undefined],
  );
  const entries = members.map((member): [string | undefined, string] =>
    member?.type === "Property"
      ? [keyName(member.key, member.computed), `{${text.slice(...member.value.range)}}`]
      : [undefined, ""],
  );
  return {
    index: call.range[0],
    props: Object.fromEntries(entries.filter(([key]) => key !== undefined)),
    hasUnknownProps: entries.some(([key]) => key === undefined),
    subject: element ? text.slice(...element.range) : "",
    owner: ownerOf(call),
  };
}

export function findClones(file: string, text: string): Clone[] {
  if (!text.includes("cloneElement") || !/\.[cm]?[jt]sx?$/.test(file)) return [];
  const alias = /\bcloneElement\s+as\s+([\w$]+)/.exec(text)?.[1];
  const isClone = (name = ""): boolean => name === alias || /(^|\.)cloneElement$/.test(name);
  try {
    return linkedNodes(parseSource(file, text))
      .filter((node) => node.type === "CallExpression")
      .filter(({ callee }) => isClone(dottedName(callee)))
      .map((call) => cloneOf(call, text));
  } catch (error) {
    // A tree can be too deep to walk. Whoever rewrites the file reports that.
    if (error instanceof RangeError) return [];
    throw error;
  }
}
