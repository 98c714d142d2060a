import type { TSESTree } from "@typescript-eslint/utils";
import { isDefinitionFile } from "@icon-contract/contracts/project-contracts";
import { STANDARD_PACKAGE } from "@icon-contract/contracts/find-contracts";
import { isDisabled } from "@icon-contract/codemod/is-disabled";
import type { ParsedFile } from "@icon-contract/codemod/source-file";
import { standardImports } from "@icon-contract/codemod/standard-imports";
import { printable, quoted } from "@icon-contract/project/printable";
import {
  matchesPackage,
  PACKAGE_PATTERN,
  PROVIDER_PACKAGES,
} from "@icon-contract/providers/provider-packages";
import {
  IMPORTING_NODES,
  providerImports,
  type ProviderImport,
} from "@icon-contract/syntax/provider-imports";
import { remediesFor } from "../migration/file-migration.js";
import { parsedFile } from "../migration/parsed-file.js";
import { createRule } from "./create-rule.js";
import { advise, messages, tagFor, type MessageId } from "./import-advice.js";
import { contractLoader, iconsPackageOf, iconsPackagesOf, pathOf } from "./project-contract.js";

interface Options {
  packages?: string[];
  allowTypeImports?: boolean;
  allow?: { package: string; imports?: string[]; reason: string }[];
}

export const noDirectImport = createRule<Options, MessageId>({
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
  create(context, { packages = [], allowTypeImports = false, allow = [] }) {
    const { sourceCode, filename, cwd } = context;
    const path = pathOf(context);
    if (isDefinitionFile(path)) return {};
    const iconsPackage = iconsPackageOf(context);
    const load = contractLoader(context);
    const providers = [...PROVIDER_PACKAGES, ...packages];
    const imports: ProviderImport[] = [];

    function isAllowed({ provider, exportName, isType }: ProviderImport): boolean {
      if (isType && allowTypeImports) return true;
      return allow.some(
        (entry) =>
          matchesPackage(provider.path, entry.package) &&
          (entry.imports?.some((name) => name === exportName) ?? true),
      );
    }

    function reportProviders(parsed: ParsedFile, reported: readonly ProviderImport[]): void {
      const unwanted = new Set(
        reported.filter(({ node }) => !isDisabled(parsed.code, context.id, node)),
      );
      const loaded = load();
      const remedies =
        loaded.contract &&
        remediesFor({ parsed, path, cwd, imports, unwanted }, { ...loaded, name: iconsPackage });

      for (const found of reported) {
        const { node, provider, exportName = "default" } = found;
        const remedy = remedies?.get(found);
        const [messageId, data] = advise(found, remedy, { loaded, iconsPackage, cwd });
        const subject =
          exportName === "default" ? provider.path : `${exportName} from ${provider.path}`;
        context.report({
          node,
          messageId,
          data: { ...data, subject: printable(subject), iconsPackage },
          fix: () => remedy?.fix ?? null,
          suggest: (remedy?.suggestions ?? []).map(
            ({ exportName: name, glyph, replacement, edit }) => ({
              messageId: "replace",
              data: {
                glyph: printable(name === "default" ? provider.path : name),
                icon: tagFor(glyph, replacement),
              },
              fix: () => edit,
            }),
          ),
        });
      }
    }

    function reportStandardPackage(parsed: ParsedFile): void {
      const { contract } = load();
      for (const { node, edit, missing } of contract
        ? standardImports(parsed, iconsPackage, contract)
        : []) {
        const reason =
          missing.length > 0 ? ` Add ${missing.map(quoted).join(", ")} to it first.` : "";
        context.report({
          node,
          messageId: "standardPackage",
          data: { subject: STANDARD_PACKAGE, iconsPackage, reason },
          fix: () => (edit && !isDisabled(parsed.code, context.id, node) ? edit : null),
        });
      }
    }

    return {
      [IMPORTING_NODES.join()](node: TSESTree.Node): void {
        imports.push(...providerImports(node, providers));
      },
      "Program:exit"(): void {
        const reported = imports.filter((found) => !isAllowed(found));
        const mayShipBoth =
          sourceCode.text.includes(STANDARD_PACKAGE) &&
          !iconsPackagesOf(context).includes(STANDARD_PACKAGE) &&
          !allow.some((entry) => entry.package === STANDARD_PACKAGE);
        if (reported.length === 0 && !mayShipBoth) return;
        const parsed = parsedFile(sourceCode, filename);
        if (reported.length > 0) reportProviders(parsed, reported);
        if (mayShipBoth) reportStandardPackage(parsed);
      },
    };
  },
});
