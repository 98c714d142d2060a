import { commandLine } from "@icon-contract/project/command-line";
import type { Contract } from "../model/contract.js";
import { findChanges, type Change } from "./find-changes.js";
import { neededVersion } from "./needed-version.js";
import { NO_RELEASE, type Snapshot } from "../snapshot/snapshot.js";

export interface PendingRelease {
  /** The contract, at the version that its changes need. */
  target: Contract;
  /** None before the first release, when there is nothing to compare with. */
  changes: Change[];
  isFirst: boolean;
}

export function pendingRelease(contract: Contract, snapshot: Snapshot): PendingRelease {
  if (snapshot === NO_RELEASE) return { target: contract, changes: [], isFirst: true };
  const changes = findChanges(contract, snapshot);
  const version = neededVersion(contract.version, snapshot.contractVersion, changes);
  return { target: { ...contract, version }, changes, isFirst: false };
}

/** The changes that `check` wants the version to cover. A reworded meaning can wait for `release`. */
export function bindingChanges(changes: readonly Change[]): Change[] {
  return changes.filter(({ kind }) => kind !== "described" && kind !== "translated");
}

/** How to do without a major version, for each change that needs one. */
export function breakingAdvice(changes: readonly Change[], root: string): string[] {
  const has = (kind: Change["kind"]): boolean => changes.some((change) => change.kind === kind);
  const removed = `Backends may still store a removed name. To keep it working, restore it and use \`${commandLine(root)} rename\`, or list it in the formerNames of the icon that replaces it.`;
  const reassigned =
    "Backends may still store a reassigned name. To keep its meaning, put it back in the formerNames of the icon that it stood for.";
  const shrunk = `Backends may still store a name that is taken out of a subset. \`${commandLine(root)} check --stored <file> --subset <name>\` tells whether they do.`;
  return [
    ...(has("removed") ? [removed] : []),
    ...(has("reassigned") ? [reassigned] : []),
    ...(has("subset-shrunk") ? [shrunk] : []),
  ];
}
