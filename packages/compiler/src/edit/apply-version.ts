import type { CompiledIcon, Contract } from "../model/contract.js";
import { ContractError } from "../messages/contract-error.js";
import { updatePackageJson } from "../files/package-json.js";
import { reusedNames } from "../snapshot/name-history.js";
import { releasedSince, type Snapshot } from "../snapshot/snapshot.js";
import { editSource } from "./edit-source.js";
import type { Transaction } from "../files/transaction.js";

async function writeSince(
  root: string,
  { name, file }: CompiledIcon,
  { since, canvas }: { since: string; canvas: Contract["canvas"] },
  transaction: Transaction,
): Promise<void> {
  const path = file ?? `icons/${name}.ts`;
  // On demand, since they load TypeScript.
  const { setText } = await import("./definition-editor.js");
  const { runDefinitionFile } = await import("./revised-definition.js");
  await transaction.writeFormatted(
    path,
    editSource(root, path, (text) => setText(text, "since", since)),
  );
  if ((await runDefinitionFile(root, path, canvas)).since !== since) {
    throw new ContractError(`Cannot edit ${path}: something in it overrides since.`);
  }
}

/** Writes `target.version` and each name's `since`, as `check` wants them, and gives the result. */
export async function applyVersion(
  root: string,
  target: Contract,
  snapshot: Snapshot,
  transaction: Transaction,
): Promise<Contract> {
  const { version } = target;
  const reused = reusedNames(target, snapshot);
  if (reused.length > 0) throw new ContractError(reused.join("\n"));
  updatePackageJson(root, transaction, () => ({ version }));

  const icons: CompiledIcon[] = [];
  for (const icon of target.icons) {
    const since = releasedSince(snapshot, icon.name) ?? version;
    if (icon.hasSince && icon.since !== since)
      await writeSince(root, icon, { since, canvas: target.canvas }, transaction);
    icons.push({ ...icon, since });
  }
  return { ...target, icons };
}
