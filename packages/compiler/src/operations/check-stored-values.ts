import { compileContract } from "../compile/compile-contract.js";
import type { Progress } from "../messages/progress.js";
import { readSnapshot } from "../snapshot/read-snapshot.js";
import { judgeStored, type JudgeOptions, type StoredVerdict } from "../stored/judge-stored.js";

/** Judges an export against the contract at `root` as its source stands. Nothing is written. */
export async function checkStoredValues(
  root: string,
  file: string,
  options: JudgeOptions,
  progress?: Progress,
): Promise<StoredVerdict> {
  return judgeStored(file, await compileContract(root, progress), readSnapshot(root), options);
}
