import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { LoadedContract } from "@icon-contract/contracts/load-contract";
import { lookUpName } from "@icon-contract/contracts/look-up-name";
import { contractCommand } from "@icon-contract/contracts/project-contracts";
import { printable, quoted } from "@icon-contract/project/printable";
import type { NameUse } from "@icon-contract/syntax/name-uses";
import { respell } from "@icon-contract/syntax/respell";
import { similarNames } from "../contract/similar-names.js";
import { contractLoader } from "./project-contract.js";

export const messages = {
  unknown:
    "{{text}} is not a name in contract {{version}}. Find one with `searchIcons` from {{iconsPackage}}/catalog, or add it{{where}} with `{{program}} add`.",
  misspelt: "{{text}} is not a name in contract {{version}}. Did you mean {{names}}?",
  former: '{{text}} is a former name. Write "{{name}}".',
  deprecated: "{{text}} is deprecated: {{reason}}",
  uncheckedCast:
    "This cast does not check that the value is an icon name. Use `parseIconName(value)`, which gives undefined for anything else.",
  noContract: "Icon names cannot be checked. {{problem}}",
  useName: 'Write "{{name}}".',
};

export type MessageId = keyof typeof messages;

export interface Options {
  indirect: boolean;
  allowDeprecated: boolean;
}

/** Reports what is wrong with the names that one file gives to one contract. */
export interface NameChecker {
  iconsPackage: string;
  load(): LoadedContract;
  /** `isFixable` says that nothing else expects the string as it is. */
  check(use: NameUse & { isLoose?: boolean }, isFixable: boolean): void;
}

const alternatives = new Intl.ListFormat("en", { type: "disjunction" });

export function nameChecker(
  context: TSESLint.RuleContext<MessageId, [Options?]>,
  iconsPackage: string,
  allowDeprecated: boolean,
): NameChecker {
  const load = contractLoader(context, iconsPackage);
  const seen = new Map<TSESTree.Node, Set<string>>();

  function suggestions(use: NameUse, names: string[]): TSESLint.ReportSuggestionArray<MessageId> {
    return names.flatMap((name) => {
      const edit = respell(use, context.sourceCode.text, name);
      return edit ? [{ messageId: "useName", data: { name }, fix: () => edit }] : [];
    });
  }

  const check: NameChecker["check"] = (use, isFixable) => {
    const { node, text } = use;
    const loaded = load();
    const { contract } = loaded;
    if (!contract || text === undefined || seen.get(node)?.has(text)) return;
    seen.set(node, (seen.get(node) ?? new Set<string>()).add(text));

    const { status, current } = lookUpName(contract, text, use.via === "preload");
    const data = { text: quoted(text), version: contract.version, iconsPackage };
    if (status === "current") {
      const reason = allowDeprecated ? undefined : contract.icons.get(current)?.deprecated;
      if (reason === undefined) return;
      context.report({
        node,
        messageId: "deprecated",
        data: { ...data, reason: printable(reason) },
      });
    } else if (status === "former") {
      const suggest = suggestions(use, [current]);
      const remedy = isFixable ? { fix: suggest[0]?.fix ?? null } : { suggest };
      context.report({ node, messageId: "former", data: { ...data, name: current }, ...remedy });
    } else if (!use.isLoose) {
      const names = similarNames(contract, text);
      context.report({
        node,
        messageId: names.length > 0 ? "misspelt" : "unknown",
        data: {
          ...data,
          ...contractCommand(iconsPackage, loaded.folder, context.cwd),
          names: alternatives.format(names.map(quoted)),
        },
        suggest: suggestions(use, names),
      });
    }
  };
  return { iconsPackage, load, check };
}
