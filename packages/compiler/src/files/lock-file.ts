import { appendFileSync, readFileSync, statSync } from "node:fs";
import type { z } from "zod";
import { holderSchema, isElsewhere, isRunning, type Holder } from "./lock-holder.js";
import { stepSchema, type Step } from "./undo.js";

/**
 * Lines of JSON, which are only ever appended: the commands that asked for the lock, and the steps
 * of the one that got it. Deleting the file both frees the lock and makes the change final, so no
 * moment lies between the two. Lock libraries keep no such record.
 */
export const LOCK_FILE = ".icon-contract.lock";

/** How long a change from another machine may write nothing before it counts as killed. */
const MAX_SILENCE_MS = 15_000;

export interface LockState {
  /** The first command to have asked that still runs. */
  holder: Holder | undefined;
  steps: () => Step[];
}

/** A line starts with its break, so that one which was cut short does not spoil the next. */
export function appendLine(file: string | number, line: Holder | Step): void {
  appendFileSync(file, `\n${JSON.stringify(line)}`);
}

function parseLines<T>(lines: readonly string[], schema: z.ZodType<T>): T[] {
  return lines.flatMap((line) => {
    try {
      return [schema.parse(JSON.parse(line))];
    } catch {
      return [];
    }
  });
}

export function readLock(file: string): LockState {
  let lines: string[];
  let silence: number;
  try {
    lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
    silence = Math.abs(Date.now() - statSync(file).mtimeMs);
  } catch (error) {
    if (Object(error).code !== "ENOENT") throw error;
    return { holder: undefined, steps: () => [] };
  }
  const asks = lines.filter((line) => line.includes('"pid":'));
  // Another machine's lock was most often copied here, as into an image. But it may be a container's
  // that shares the folder, and a change that is still being made must not be undone.
  const isBeingWritten = asks.at(-1) !== lines.at(-1) && silence < MAX_SILENCE_MS;
  return {
    holder: parseLines(asks, holderSchema).find((it) =>
      isElsewhere(it) ? isBeingWritten : isRunning(it),
    ),
    steps: () => parseLines(lines, stepSchema),
  };
}
