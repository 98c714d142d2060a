import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { lookUpName } from "@icon-contract/contracts/look-up-name";
import { contractCommand } from "@icon-contract/contracts/project-contracts";
import { similarNames } from "../contract/similar-names.js";
import { quoted } from "@icon-contract/project/printable";
import { isCheckedName, isNameType } from "@icon-contract/syntax/checked-name";
import { namesInList, nameUses, NAMING_NODES, type NameUse } from "@icon-contract/syntax/name-uses";
import { IMPORTING_NODES } from "@icon-contract/syntax/provider-imports";
import { createRule } from "./create-rule.js";
import { contractLoader, iconsPackageOf, missingContractListener } from "./project-contract.js";

const alternatives = new Intl.ListFormat("en", { type: "disjunction" });

function contains(outer: TSESTree.Node, inner: TSESTree.Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

export const validName = createRule({
  name: "valid-name",
  meta: {
    type: "problem",
    docs: { description: "Require icon names to be current names of the contract" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: {
      unknown:
        "{{text}} is not a name in contract {{version}}. Find one with `searchIcons` from {{iconsPackage}}/catalog, or add it{{where}} with `{{program}} add`.",
      misspelt: "{{text}} is not a name in contract {{version}}. Did you mean {{names}}?",
      former: '{{text}} is a former name. Write "{{name}}".',
      uncheckedCast:
        "This cast does not check that the value is an icon name. Use `parseIconName(value)`, which gives undefined for anything else.",
      noContract: "Icon names cannot be checked. {{problem}}",
      useName: 'Write "{{name}}".',
    },
  },
  defaultOptions: [],
  create(context) {
    const iconsPackage = iconsPackageOf(context);
    const loadContract = contractLoader(context);
    const reported = new Map<TSESTree.Node, Set<string>>();

    function renamer(
      { node, text = "", via }: NameUse,
      name: string,
    ): TSESLint.ReportFixFunction | null {
      const isPlain = node.type === "TemplateLiteral" && node.expressions.length === 0;
      if (node.type !== "Literal" && !isPlain) return null;
      const [start, end] = node.range;
      if (via !== "import") return (fixer) => fixer.replaceTextRange([start + 1, end - 1], name);
      const written = context.sourceCode.getText(node);
      const renamed = written.replace(/\/(eager|svg)\/[^/?]+?(?=(\.svg.*)?.$)/, `/$1/${name}`);
      return written.includes(text) ? (fixer) => fixer.replaceText(node, renamed) : null;
    }

    function check(use: NameUse, site: TSESTree.Node): void {
      const { node, text } = use;
      const loaded = loadContract();
      const { contract } = loaded;
      if (!contract || text === undefined || reported.get(node)?.has(text)) return;
      const { status, current } = lookUpName(contract, text, use.via === "preload");
      if (status === "current") return;
      reported.set(node, (reported.get(node) ?? new Set<string>()).add(text));

      const names = current === undefined ? similarNames(contract, text) : [current];
      const suggest = names.flatMap((name) => {
        const fix = renamer(use, name);
        return fix ? [{ messageId: "useName" as const, data: { name }, fix }] : [];
      });
      const data = { text: quoted(text), version: contract.version, iconsPackage };
      if (current === undefined) {
        const messageId = names.length > 0 ? "misspelt" : "unknown";
        const list = alternatives.format(names.map(quoted));
        context.report({
          node,
          messageId,
          data: {
            ...data,
            ...contractCommand(iconsPackage, loaded.folder, context.cwd),
            names: list,
          },
          suggest,
        });
      } else {
        // A constant may have other readers, which still expect the former name.
        const remedy = contains(site, node) ? { fix: renamer(use, current) } : { suggest };
        context.report({ node, messageId: "former", data: { ...data, name: current }, ...remedy });
      }
    }

    return {
      [IMPORTING_NODES.join()]: missingContractListener(context, (node, problem) =>
        context.report({ node, messageId: "noContract", data: { problem } }),
      ),
      [NAMING_NODES.join()](node: TSESTree.Node): void {
        for (const use of nameUses(node, iconsPackage)) check(use, node);
      },
      "TSAsExpression, TSTypeAssertion"(
        node: TSESTree.TSAsExpression | TSESTree.TSTypeAssertion,
      ): void {
        if (!isNameType(node.typeAnnotation, iconsPackage)) return;
        const uses = namesInList(node.expression, "icon");
        for (const use of uses) check(use, node);
        const isUnchecked = uses.some(
          (use) => use.text === undefined && !isCheckedName(use.node, iconsPackage),
        );
        if (isUnchecked) context.report({ node, messageId: "uncheckedCast" });
      },
    };
  },
});
