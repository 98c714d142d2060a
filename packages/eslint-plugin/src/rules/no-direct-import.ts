import type { TSESTree } from "@typescript-eslint/utils";
import type { LoadedContract } from "@icon-contract/internal/contract/load-contract";
import { remediesFor } from "@icon-contract/internal/migration/file-migration";
import { attributesOf } from "@icon-contract/internal/migration/target";
import { printable } from "@icon-contract/internal/printable";
import { addCommand } from "@icon-contract/internal/providers/add-command";
import { FLUENT, parseFluentExport } from "@icon-contract/internal/fluent-export";
import { matchGlyph, type Replacement } from "@icon-contract/internal/providers/match-glyph";
import {
  matchesPackage,
  PACKAGE_PATTERN,
  PROVIDER_PACKAGES,
} from "@icon-contract/internal/providers/provider-packages";
import {
  IMPORTING_NODES,
  providerImports,
  type ProviderImport,
} from "@icon-contract/internal/syntax/provider-imports";
import { createRule } from "./create-rule.js";
import { isDisabled } from "@icon-contract/internal/migration/is-disabled";
import { contractLoader, iconsPackageOf } from "./project-contract.js";

interface Options {
  packages?: string[];
  allowTypeImports?: boolean;
  allow?: { package: string; imports?: string[]; reason: string }[];
}

const banned = "Do not import {{subject}}.";

const messages = {
  sameGlyph: `${banned} Write {{icon}}, from {{iconsPackage}}.`,
  nearGlyph: `${banned} {{icon}}, from {{iconsPackage}}, means the same with another picture.`,
  unnamedFluentGlyph: `${banned} The contract has no name for it. Use one that means the same, or add one in the repository of {{iconsPackage}}: {{command}}`,
  bundle: `${banned} Write <Icon name="…" variant="auto" />, from {{iconsPackage}}, which fills on hover.`,
  type: `${banned} Pass an IconName, from {{iconsPackage}}, and draw it with <Icon>. Where components are still passed around, use ComponentType<SVGAttributes<SVGElement>>, from react.`,
  provider: `${banned} Write <Icon name="…" />, from {{iconsPackage}}. If no name fits, add one in its repository with \`pnpm icons add\`.`,
  noContract: `${banned} Write <Icon name="…" />, from {{iconsPackage}}. {{problem}}`,
  replace: "Replace {{glyph}} with {{icon}}.",
};

type MessageId = keyof typeof messages;

function tagFor(replacement: Replacement): string {
  return `<Icon${attributesOf(replacement)} />`;
}

function advise(
  { provider, exportName, isType }: ProviderImport,
  { contract, problem }: LoadedContract,
): [MessageId, Record<string, string>?] {
  if (!contract) return ["noContract", { problem }];
  if (exportName === undefined) return [isType ? "type" : "provider"];

  const { same, near } = matchGlyph(contract, provider, exportName);
  if (same[0]) return ["sameGlyph", { icon: tagFor(same[0]) }];
  if (near[0]) return ["nearGlyph", { icon: near.map(tagFor).join(" or ") }];
  if (isType || /^(Fluent|Lucide)Icon(sProps)?$/.test(exportName)) return ["type"];
  if (provider.package !== FLUENT) return ["provider"];
  if (exportName === "bundleIcon") return ["bundle"];
  const fluent = parseFluentExport(exportName);
  return fluent ? ["unnamedFluentGlyph", { command: addCommand(contract, fluent) }] : ["provider"];
}

export const noDirectImport = createRule<[Options], MessageId>({
  name: "no-direct-import",
  meta: {
    type: "problem",
    docs: { description: "Disallow importing icon providers, and migrate their icons to <Icon>" },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          packages: {
            description: "More packages to ban, besides the default providers.",
            type: "array",
            items: { type: "string", pattern: PACKAGE_PATTERN },
          },
          allowTypeImports: { description: "Let type-only imports pass.", type: "boolean" },
          allow: {
            description: "Exceptions, each with its reason.",
            type: "array",
            items: {
              type: "object",
              properties: {
                package: { type: "string", pattern: PACKAGE_PATTERN },
                imports: { type: "array", items: { type: "string" }, minItems: 1 },
                reason: { type: "string", pattern: String.raw`\S` },
              },
              required: ["package", "reason"],
              additionalProperties: false,
            },
          },
        },
        additionalProperties: false,
      },
    ],
    messages,
  },
  defaultOptions: [{}],
  create(context, [{ packages = [], allowTypeImports = false, allow = [] }]) {
    const { sourceCode: code, filename } = context;
    const iconsPackage = iconsPackageOf(context);
    const providers = [...PROVIDER_PACKAGES, ...packages];
    const imports: ProviderImport[] = [];
    const tags: TSESTree.JSXOpeningElement[] = [];

    function isAllowed({ provider, exportName, isType }: ProviderImport): boolean {
      if (isType && allowTypeImports) return true;
      return allow.some(
        (entry) =>
          matchesPackage(provider.path, entry.package) &&
          (entry.imports?.some((name) => name === exportName) ?? true),
      );
    }

    return {
      [IMPORTING_NODES.join()](node: TSESTree.Node): void {
        imports.push(...providerImports(node, providers));
      },
      JSXOpeningElement(tag): void {
        tags.push(tag);
      },
      "Program:exit"(): void {
        const reported = imports.filter((found) => !isAllowed(found));
        if (reported.length === 0) return;
        const unwanted = new Set(
          reported.filter(({ node }) => !isDisabled(code, context.id, node)),
        );
        const loaded = contractLoader(context)();
        const remedies =
          loaded.contract &&
          remediesFor({ code, filename, tags, imports, unwanted }, loaded.contract, iconsPackage);

        for (const found of reported) {
          const { node, provider, exportName = "default" } = found;
          const [messageId, data] = advise(found, loaded);
          const subject =
            exportName === "default" ? provider.path : `${exportName} from ${provider.path}`;
          const remedy = remedies?.get(found);
          context.report({
            node,
            messageId,
            data: { ...data, subject: printable(subject), iconsPackage },
            fix: () => remedy?.fix ?? null,
            suggest: (remedy?.suggestions ?? []).map(({ exportName: name, replacement, edit }) => ({
              messageId: "replace",
              data: {
                glyph: printable(name === "default" ? provider.path : name),
                icon: tagFor(replacement),
              },
              fix: () => edit,
            })),
          });
        }
      },
    };
  },
});
