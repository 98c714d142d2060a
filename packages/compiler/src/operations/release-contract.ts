import { existsSync } from "node:fs";
import { join } from "node:path";
import { findDrift } from "../build/find-drift.js";
import { writePackage } from "../build/write-package.js";
import { compileContract } from "../compile/compile-contract.js";
import type { Contract } from "../model/contract.js";
import { about } from "../messages/contract-error.js";
import { count } from "../messages/count.js";
import { applyVersion } from "../edit/apply-version.js";
import { transact, type Transaction } from "../files/transaction.js";
import type { Progress } from "../messages/progress.js";
import { withLock } from "../files/lock.js";
import { readText } from "../files/read-text.js";
import { withEntry } from "../release/changelog.js";
import { CHANGELOG_FILE } from "../snapshot/changelog-file.js";
import { describeChanges } from "../release/describe-changes.js";
import { pendingRelease, type PendingRelease } from "../release/pending-release.js";
import { requireReleasable } from "../release/require-releasable.js";
import { RELEASED_PICTURES_FILE, releasedPicturesText } from "../snapshot/released-pictures.js";
import { readSnapshot } from "../snapshot/read-snapshot.js";
import { releasedSince, SNAPSHOT_FILE, type Snapshot } from "../snapshot/snapshot.js";
import { snapshotJson, takeSnapshot } from "../release/take-snapshot.js";

export interface Released extends PendingRelease {
  /** With no changes there is no release, though a version or generated file may be repaired. */
  outcome: "recorded" | "repaired" | "untouched";
  /** The lines of the changelog's entry. */
  entry: string[];
}

function changelogEntry({ target, changes, isFirst }: PendingRelease): string[] {
  if (isFirst) return [`First release, with ${count(target.icons.length, "name")}`];
  const lines = describeChanges(changes, (name) => `\`${name}\``);
  // A version that was raised by hand is recorded too, so that later changes count from it.
  return lines.length > 0 ? lines : ["No names or artwork changed"];
}

// A merge or a hand edit can disturb these without changing any name or drawing.
function matchesRelease(contract: Contract, snapshot: Snapshot, root: string): boolean {
  return (
    contract.version === snapshot.contractVersion &&
    contract.icons.every(({ name, since }) => since === releasedSince(snapshot, name)) &&
    findDrift(contract, root).length === 0
  );
}

async function record(
  root: string,
  pending: PendingRelease,
  previous: Snapshot,
  transaction: Transaction,
): Promise<void> {
  const { target } = pending;
  const file = join(root, CHANGELOG_FILE);
  const earlier = await about(CHANGELOG_FILE, () => (existsSync(file) ? readText(file) : ""));
  await transaction.writeFormatted(SNAPSHOT_FILE, snapshotJson(takeSnapshot(target, previous)));
  transaction.write(RELEASED_PICTURES_FILE, releasedPicturesText(target));
  await transaction.writeFormatted(
    file,
    withEntry(earlier, target.version, changelogEntry(pending)),
  );
}

/** Gives the contract at `root` the version that its changes need, and records that release. */
export function releaseContract(root: string, progress?: Progress): Promise<Released> {
  return withLock(root, "edit", async () => {
    const snapshot = readSnapshot(root);
    const contract = await compileContract(root, progress);
    requireReleasable(contract, snapshot);
    const pending = pendingRelease(contract, snapshot);
    const isNew = pending.isFirst || pending.target.version !== snapshot.contractVersion;
    if (!isNew && matchesRelease(contract, snapshot, root)) {
      return { ...pending, outcome: "untouched", entry: [] };
    }

    await transact(root, async (transaction) => {
      if (isNew) await record(root, pending, snapshot, transaction);
      const released = await applyVersion(root, pending.target, snapshot, transaction);
      writePackage(root, released, transaction, progress);
    });
    return { ...pending, outcome: isNew ? "recorded" : "repaired", entry: changelogEntry(pending) };
  });
}
