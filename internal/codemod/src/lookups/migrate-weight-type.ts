import { descriptorOf, entryOf } from "@icon-contract/providers/descriptors";
import type { FileChanges } from "../file-changes.js";
import { defineExport } from "../migrate-values.js";
import type { ProviderUse } from "../provider-uses.js";
import { isTypeName } from "../source-file.js";
import { setModuleOf } from "./look-up-kind.js";

/** Rewrites Phosphor's `IconWeight`, in an app whose look-ups draw every weight. */
export function migrateWeightType(
  changes: FileChanges,
  { node, from, exportName }: ProviderUse,
): void {
  const set = entryOf(changes.request.lookUps, setModuleOf(from.provider));
  if (!set || exportName !== "IconWeight" || !descriptorOf(from.provider.package)?.drawingProp)
    return;
  if (node.type !== "ExportSpecifier" && !isTypeName(node)) return;
  const type = changes.names.from(set.entry, "WeightName", { isType: true });
  if (node.type === "ExportSpecifier") defineExport(changes, node, "type", type);
  else changes.rename(node, type);
  changes.markMigrated(node);
}
