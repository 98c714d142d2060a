import type { TSESTree } from "@typescript-eslint/utils";
import { isCheckedName, isNameType } from "@icon-contract/syntax/checked-name";
import { createNameFinder } from "@icon-contract/syntax/find-names";
import { namesInList, nameUses, NAMING_NODES } from "@icon-contract/syntax/name-uses";
import { IMPORTING_NODES } from "@icon-contract/syntax/provider-imports";
import { isKey } from "../contract/is-key.js";
import { createRule } from "./create-rule.js";
import { messages, nameChecker, type MessageId, type Options } from "./name-checker.js";
import { iconsPackagesOf, missingContractListener, pathOf } from "./project-contract.js";

type Node = TSESTree.Node;

/** A name that is spelled elsewhere sits in a constant, which may have other readers. */
function contains(outer: Node, inner: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

/** Code may compare with a former name on purpose, to handle a value that was stored long ago. */
function isCompared({ parent }: Node): boolean {
  return parent?.type === "BinaryExpression" || parent?.type === "SwitchCase";
}

export const validName = createRule<Options, MessageId>({
  name: "valid-name",
  meta: {
    type: "problem",
    docs: { description: "Require icon names to be current names of the contract" },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          indirect: {
            description: "Also check names that pass through your own props and constants.",
            type: "boolean",
          },
          allowDeprecated: { description: "Let deprecated names pass.", type: "boolean" },
        },
        additionalProperties: false,
      },
    ],
    messages,
  },
  create(context, { indirect = false, allowDeprecated = false }) {
    const packages = iconsPackagesOf(context);
    const checkers = packages.map((name) => nameChecker(context, name, allowDeprecated));
    const nodes: Node[] = [];

    return {
      "*": (node: Node) => void nodes.push(node),
      [IMPORTING_NODES.join()]: missingContractListener(context, packages, (node, problem) =>
        context.report({ node, messageId: "noContract", data: { problem } }),
      ),
      [NAMING_NODES.join()](node: Node): void {
        for (const { iconsPackage, check } of checkers) {
          for (const use of nameUses(node, iconsPackage)) check(use, contains(node, use.node));
        }
      },
      "TSAsExpression, TSTypeAssertion"(
        node: TSESTree.TSAsExpression | TSESTree.TSTypeAssertion,
      ): void {
        const [checker, ...others] = checkers.filter(({ iconsPackage }) =>
          isNameType(node.typeAnnotation, iconsPackage),
        );
        if (!checker || others.length > 0) return;
        const uses = namesInList(node.expression, "icon");
        for (const use of uses) checker.check(use, contains(node, use.node));
        const isUnchecked = uses.some(
          (use) => use.text === undefined && !isCheckedName(use.node, checker.iconsPackage),
        );
        if (isUnchecked) context.report({ node, messageId: "uncheckedCast" });
      },
      "Program:exit"(): void {
        for (const { iconsPackage: name, load, check } of checkers) {
          const nameProps = load().contract?.nameProps;
          if (!nameProps || (!indirect && Object.keys(nameProps).length === 0)) continue;
          const find = createNameFinder({ name, nameProps });
          for (const use of find({ path: pathOf(context), nodes }, (_, node) => !isKey(node))) {
            const isChecked = use.source === "config" || (indirect && use.source === "inferred");
            if (isChecked) check(use, !use.isShared && !use.isLoose && !isCompared(use.node));
          }
        }
      },
    };
  },
});
