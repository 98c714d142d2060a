import type { Contract } from "../contract.js";
import { describeChanges } from "../release/describe-changes.js";
import { findChanges, type Change } from "../release/find-changes.js";
import { neededVersion } from "../release/needed-version.js";
import type { Snapshot } from "../release/snapshot.js";
import type { CommandContext } from "./command.js";

export interface PendingRelease {
  /** The contract, at the version that its changes need. */
  target: Contract;
  changes: Change[];
}

export function pendingRelease(contract: Contract, snapshot: Snapshot): PendingRelease {
  const changes = findChanges(contract, snapshot);
  const version = neededVersion(contract.version, snapshot.contractVersion, changes);
  return { target: { ...contract, version }, changes };
}

/** How to do without a major version, for each change that needs one. */
export function breakingAdvice(changes: readonly Change[]): string[] {
  const has = (kind: Change["kind"]): boolean => changes.some((change) => change.kind === kind);
  const removed =
    "Backends may still store a removed name. To keep it working, restore it and use `pnpm icons rename`, or list it in the formerNames of the icon that replaces it.";
  const reassigned =
    "Backends may still store a reassigned name. To keep its meaning, put it back in the formerNames of the icon that it stood for.";
  return [...(has("removed") ? [removed] : []), ...(has("reassigned") ? [reassigned] : [])];
}

export function reportPending(
  { target, changes }: PendingRelease,
  { log, warn }: CommandContext,
): void {
  log(`The contract is at ${target.version}. \`pnpm icons release\` will record:`);
  for (const line of describeChanges(changes)) log(`  ${line}`);
  for (const advice of breakingAdvice(changes)) warn(`Warning: ${advice}`);
}
