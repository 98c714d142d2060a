import { entryOf } from "@icon-contract/providers/descriptors";
import type { Provider } from "@icon-contract/providers/provider";
import { FIRST_RUNTIME, type FileChanges } from "./file-changes.js";
import { defineExport } from "./migrate-values.js";
import { obstacleTo, obstacleToValues } from "./obstacles.js";
import type { ProviderUse } from "./provider-uses.js";
import { isTypeName } from "./source-file.js";

export function typeFor(
  { names }: FileChanges,
  provider: Provider,
  exportName: string | undefined,
): string {
  const kind = entryOf(provider.types, exportName);
  if (kind === "wrapper" && provider.wrapper) return `typeof ${names.wrapper(provider.wrapper)}`;
  const type = kind === "component" ? "IconComponent" : "IconComponentProps";
  return (
    names.fromIcons(type, { isType: true }) + (provider.hasNumericStroke ? "<string | number>" : "")
  );
}

function obstacleToType(
  changes: FileChanges,
  provider: Provider,
  uses: readonly ProviderUse[],
): string | undefined {
  const { request } = changes;
  if (request.isFirstRuntime) return FIRST_RUNTIME;
  if (
    uses.some(({ node: { parent } }) => parent && "typeArguments" in parent && parent.typeArguments)
  ) {
    return "It has type arguments, which the contract's type does not take.";
  }
  const helper = [...request.uses.values()]
    .flat()
    .find(
      ({ node, exportName }) =>
        !changes.isMigrated(node) &&
        exportName !== provider.bundler?.exportName &&
        !entryOf(provider.bundler?.constants, exportName) &&
        entryOf(provider.helpers, exportName),
    );
  if (helper) return `It goes with ${helper.exportName}, which is left.`;
  return obstacleTo(request, provider) ?? obstacleToValues(request, provider);
}

/** Rewrites the uses of one of a provider's types, such as `LucideIcon`. */
export function migrateType(
  changes: FileChanges,
  provider: Provider,
  uses: readonly ProviderUse[],
): void {
  const [first] = uses;
  if (!first) return;
  const reason = obstacleToType(changes, provider, uses);
  if (reason) return uses.forEach(({ node }) => changes.leave(node, reason));

  const { code, semicolon } = changes.file;
  const { node: specifier } = first.from;
  const isInPlace = uses.every(({ node }) => isTypeName(node));
  if (!isInPlace && specifier.type !== "ExportSpecifier" && specifier.type !== "ImportSpecifier")
    return;
  const type = typeFor(changes, provider, first.exportName);
  if (specifier.type === "ExportSpecifier") defineExport(changes, specifier, "type", type);
  else if (isInPlace) for (const { node } of uses) changes.rename(node, type);
  else if ("local" in specifier)
    changes.definitions.push(`type ${code.of(specifier.local)} = ${type}${semicolon}`);
  for (const { node } of uses) changes.markMigrated(node);
}
