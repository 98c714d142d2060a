import { writePackage } from "../build/write-package.js";
import { compileContract } from "../compile/compile-contract.js";
import type { Contract } from "../model/contract.js";
import type { Progress } from "../messages/progress.js";
import { withLock } from "../files/lock.js";
import { pendingRelease, type PendingRelease } from "../release/pending-release.js";
import { readSnapshot } from "../snapshot/read-snapshot.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { applyVersion } from "./apply-version.js";
import { transact, type Transaction } from "../files/transaction.js";

/** What an edit works with. */
export interface Editing {
  before: Contract;
  snapshot: Snapshot;
  transaction: Transaction;
}

export interface Changed<T> extends PendingRelease {
  /** What the edit returned. */
  result: T;
}

/**
 * Lets `edit` change the source of the contract at `root`, then sets the version that the changes
 * need and rebuilds. If any of that fails or is interrupted, every file is as it was.
 */
export function changeContract<T>(
  root: string,
  edit: (editing: Editing) => Promise<T>,
  progress?: Progress,
): Promise<Changed<T>> {
  return withLock(root, "edit", async () => {
    const snapshot = readSnapshot(root);
    const before = await compileContract(root, progress);
    return transact(root, async (transaction) => {
      const result = await edit({ before, snapshot, transaction });
      const pending = pendingRelease(await compileContract(root, progress), snapshot);
      const target = await applyVersion(root, pending.target, snapshot, transaction);
      writePackage(root, target, transaction, progress);
      return { ...pending, target, result };
    });
  });
}
