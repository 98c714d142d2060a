import { join } from "node:path";
import { compileIcon } from "../compile-icon.js";
import type { CompiledIcon, Contract } from "../contract.js";
import { ContractError } from "../contract-error.js";
import { NAMES_MODULE } from "../emit/names-module.js";
import { generateFiles, writeGenerated } from "../generate.js";
import { readText } from "../read-text.js";
import { reusedNames } from "../release/name-history.js";
import { releasedSince, type Snapshot } from "../release/snapshot.js";
import type { CommandContext } from "./command.js";
import { setSince } from "./edit/definition-editor.js";
import { editDefinition } from "./edit/edit-definition.js";
import type { Transaction } from "./edit/transaction.js";

/**
 * Brings the package to `target.version`, so that `check` passes: writes the version and each
 * name's `since`, then regenerates and builds.
 */
export async function settle(
  target: Contract,
  snapshot: Snapshot,
  transaction: Transaction,
  { root, buildDist }: CommandContext,
): Promise<void> {
  const { version } = target;
  const reused = reusedNames(target, snapshot);
  if (reused.length > 0) throw new ContractError(reused.join("\n"));

  const manifest: Record<string, unknown> = JSON.parse(readText(join(root, "package.json")));
  if (manifest.version !== version) {
    const text = JSON.stringify({ ...manifest, version }, null, 2);
    await transaction.writeFormatted("package.json", text);
  }

  const icons: CompiledIcon[] = [];
  for (const icon of target.icons) {
    const since = releasedSince(snapshot, icon.name) ?? version;
    if (icon.since !== since) {
      const path = `icons/${icon.name}.ts`;
      const source = editDefinition(root, icon.name, (text) => setSince(text, since));
      if ((await compileIcon(join(root, "icons"), icon.name, source)).since !== since) {
        throw new ContractError(`Cannot edit ${path}: something in it overrides since.`);
      }
      await transaction.writeFormatted(path, source);
    }
    icons.push({ ...icon, since });
  }

  const files = generateFiles({ version, icons }, root);
  for (const path of [NAMES_MODULE, "generated", "dist"]) transaction.track(path);
  writeGenerated(files, root);
  await buildDist();
}
