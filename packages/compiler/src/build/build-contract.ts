import { compileContract } from "../compile/compile-contract.js";
import type { Contract } from "../model/contract.js";
import { transact } from "../files/transaction.js";
import type { Progress } from "../messages/progress.js";
import { withLock } from "../files/lock.js";
import { requireReleased } from "./require-released.js";
import { writePackage } from "./write-package.js";

export interface Build {
  contract: Contract;
  /** How many files were written or deleted. */
  changed: number;
}

/**
 * Compiles the contract at `root` into its package. On any fault the last good files stay. With
 * `released`, it is a fault for the contract to differ from its last release.
 */
export function buildContract(
  root: string,
  progress?: Progress,
  { released = false } = {},
): Promise<Build> {
  return withLock(root, "build", async () => {
    const contract = await compileContract(root, progress);
    if (released) requireReleased(contract, root);
    const changed = await transact(root, async (transaction) =>
      writePackage(root, contract, transaction, progress),
    );
    return { contract, changed };
  });
}
