import { closeSync, existsSync, mkdirSync, openSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { ancestors } from "@icon-contract/project/find-package";
import { ContractError, messageOf } from "../messages/contract-error.js";
import { notify } from "../messages/notices.js";
import { appendLine, LOCK_FILE, readLock } from "./lock-file.js";
import { isElsewhere, newHolder, retire, type Holder, type LockPurpose } from "./lock-holder.js";
import { removeIfEmpty, undo, type Step } from "./undo.js";

export { LOCK_FILE };

const MAX_WAIT_MS = 120_000;
/** A shorter wait is not worth a line. */
const QUIET_MS = 1000;

export interface Lock {
  /** Notes a step where the next command finds it, should this one be killed. */
  record(step: Step): void;
  /** Leaves the noted steps for the next command to undo. */
  abandon(): void;
}

const held = new Map<string, Lock>();

/** The lock that this process holds on `folder`. */
export function heldLock(folder: string): Lock | undefined {
  return held.get(resolve(folder));
}

function undoKilled(folder: string, steps: readonly Step[]): void {
  const edited = undo(folder, steps).filter((path) => !path.startsWith("dist/"));
  const but =
    edited.length > 0
      ? ` These files were edited after that, and stay as they are: ${edited.map((it) => resolve(folder, it)).join(", ")}`
      : "";
  notify(`A command in ${folder} was stopped half way. Its changes have been undone.${but}`);
}

function ask(file: string, me: Holder): void {
  try {
    appendLine(file, me);
  } catch (cause) {
    // A lock that was left with nothing to undo may be another user's, and this one may be empty.
    const { holder, steps } = readLock(file);
    const isRemovable = existsSync(file) && !holder && steps().length === 0;
    if (isRemovable) rmSync(file, { force: true });
    if (isRemovable && Object(cause).code === "EACCES") return;
    throw new ContractError(`Cannot write ${file}: ${messageOf(cause)}\nNothing was changed.`, {
      cause,
    });
  }
}

/** Takes the lock if it is free, first undoing what a killed command left. Gives who has it. */
function take(folder: string, me: Holder): Holder {
  const file = join(folder, LOCK_FILE);
  for (;;) {
    const { holder, steps } = readLock(file);
    if (!holder) ask(file, me);
    else if (holder.id !== me.id) return holder;
    else {
      const left = steps();
      if (left.length === 0) return me;
      undoKilled(folder, left);
      rmSync(file);
    }
  }
}

async function waitForTurn(folder: string, me: Holder): Promise<void> {
  const start = Date.now();
  let hasSaid = false;
  for (let holder = take(folder, me); holder !== me; holder = take(folder, me)) {
    const where = `in process ${holder.pid}${isElsewhere(holder) ? ` on ${holder.host}` : ""}`;
    const busy = `Another icon-contract command is changing ${folder}, ${where}.`;
    const isClash = holder.purpose === "edit" && me.purpose === "edit" && !isElsewhere(holder);
    if (isClash || Date.now() - start > MAX_WAIT_MS) {
      throw new ContractError(
        `${busy} Run this one again when it has finished, or delete ${LOCK_FILE} there if none is running.\nNothing was changed.`,
      );
    }
    if (!hasSaid && Date.now() - start > QUIET_MS) {
      notify(`${busy} Waiting for it to finish.`);
      hasSaid = true;
    }
    await setTimeout(50);
  }
}

/** Undoes what a killed command left in `folder`, for a command that may not take the lock itself. */
export function recover(folder: string): void {
  const file = join(folder, LOCK_FILE);
  if (!existsSync(file)) return;
  const me = newHolder("build");
  try {
    if (take(folder, me) === me) rmSync(file);
  } catch (error) {
    // A folder that cannot be written can still be read, unless it is half changed.
    if (readLock(file).steps().length > 0) throw error;
  } finally {
    retire(me);
  }
}

/**
 * Runs `work` while no other command writes to `folder`, which need not exist yet. The changes
 * that it makes are final when it ends.
 */
export async function withLock<T>(
  folder: string,
  purpose: LockPurpose,
  work: () => Promise<T>,
): Promise<T> {
  const file = join(folder, LOCK_FILE);
  const missing = ancestors(folder).filter((it) => !existsSync(it));
  const me = newHolder(purpose);
  try {
    if (missing.length > 0) mkdirSync(folder, { recursive: true });
    await waitForTurn(folder, me);
    let descriptor: number | undefined;
    let isAbandoned = false;
    held.set(resolve(folder), {
      record: (step) => appendLine((descriptor ??= openSync(file, "a")), step),
      abandon: () => void (isAbandoned = true),
    });
    try {
      return await work();
    } finally {
      held.delete(resolve(folder));
      if (descriptor !== undefined) closeSync(descriptor);
      if (!isAbandoned) rmSync(file, { force: true });
    }
  } catch (error) {
    for (const created of missing) removeIfEmpty(created);
    throw error;
  } finally {
    retire(me);
  }
}
