import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { z } from "zod";
import { ContractError } from "../messages/contract-error.js";

export const LOCK_FILE = ".icon-contract.lock";

/** A build changes no source, so it can wait its turn and be waited for. Two edits cannot. */
export type LockPurpose = "build" | "edit";

const MAX_WAIT_MS = 120_000;
/** How long a lock may stay empty between its creation and the writing of its content. */
const MAX_EMPTY_MS = 5000;

const holderSchema = z.object({ pid: z.int().positive(), host: z.string(), purpose: z.string() });

type Holder = z.infer<typeof holderSchema>;

const codeOf = (error: unknown): unknown => Object(error).code;

function isRunning({ pid, host }: Holder): boolean {
  // The lock was copied here with the folder, as into a container's image.
  if (host !== hostname()) return false;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

/** Who holds the lock. One that a killed process left behind is removed. */
function findHolder(file: string): Holder | undefined {
  try {
    const text = readFileSync(file, "utf8");
    const holder = holderSchema.parse(JSON.parse(text));
    if (isRunning(holder)) return holder;
    // Another command may have found it stale too, and have taken it already.
    if (readFileSync(file, "utf8") === text) rmSync(file);
  } catch {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats && Date.now() - stats.mtimeMs > MAX_EMPTY_MS) rmSync(file, { force: true });
  }
  return undefined;
}

function tryToTake(file: string, purpose: LockPurpose): boolean {
  try {
    const holder: Holder = { pid: process.pid, host: hostname(), purpose };
    writeFileSync(file, JSON.stringify(holder), { flag: "wx" });
    return true;
  } catch (error) {
    if (codeOf(error) === "EEXIST") return false;
    throw error;
  }
}

/** Runs `work` while no other command writes to `folder`. */
export async function withLock<T>(
  folder: string,
  purpose: LockPurpose,
  work: () => Promise<T>,
): Promise<T> {
  const file = join(folder, LOCK_FILE);
  const deadline = Date.now() + MAX_WAIT_MS;
  while (!tryToTake(file, purpose)) {
    const holder = findHolder(file);
    if ((holder?.purpose === "edit" && purpose === "edit") || Date.now() > deadline) {
      throw new ContractError(
        `Another icon-contract command is changing ${folder}${holder ? `, in process ${holder.pid}` : ""}. Run this one again when it has finished, or delete ${LOCK_FILE} there if none is running.\nNothing was changed.`,
      );
    }
    await setTimeout(50);
  }
  try {
    return await work();
  } finally {
    rmSync(file, { force: true });
  }
}
