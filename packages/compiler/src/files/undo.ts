import { createHash } from "node:crypto";
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { dirname, resolve } from "node:path";
import { z } from "zod";
import { replaceFile, settle } from "./replace-file.js";

// Paths are from the contract's folder, so that a copy of a project never changes the original.
export const stepSchema = z.union([
  z.object({ newFolder: z.string() }),
  z.object({ removedLink: z.string(), to: z.string() }),
  z.object({
    file: z.string(),
    /** Absent for a new file. */
    before: z.object({ base64: z.string(), mode: z.int() }).optional(),
    /** The hash of what is written. Absent for a removal. */
    after: z.string().optional(),
  }),
]);

/** One change to the tree, noted before it is made. It may or may not have happened. */
export type Step = z.infer<typeof stepSchema>;

type FileStep = Extract<Step, { file: string }>;

export function hashBytes(bytes: Uint8Array): string {
  return createHash("sha1").update(bytes).digest("base64");
}

export function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch (error) {
    if (!["ENOTEMPTY", "EEXIST", "ENOENT", "ENOTDIR"].includes(Object(error).code)) throw error;
  }
}

/** Gives whether the file is as it was. It is not if someone else has changed it since. */
function restore(file: string, { before }: FileStep, written: Set<string | undefined>): boolean {
  settle(file);
  const stats = lstatSync(file, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) return false;
  const now = stats && hashBytes(readFileSync(file));
  const bytes = before && Buffer.from(before.base64, "base64");
  if (now !== (bytes && hashBytes(bytes))) {
    if (!written.has(now)) return false;
    if (bytes) {
      mkdirSync(dirname(file), { recursive: true });
      replaceFile(file, bytes);
    } else rmSync(file);
  }
  if (before && written.has(undefined) && lstatSync(file).mode !== before.mode) {
    chmodSync(file, before.mode);
  }
  return true;
}

/**
 * Takes back `steps`, and gives the files that it left because they have been edited since.
 * It can be cut short and run again.
 */
export function undo(root: string, steps: readonly Step[]): string[] {
  const histories = new Map<string, { first: FileStep; written: Set<string | undefined> }>();
  for (const step of steps) {
    if (!("file" in step)) continue;
    const history = histories.get(step.file) ?? { first: step, written: new Set() };
    history.written.add(step.after);
    histories.set(step.file, history);
  }

  const edited: string[] = [];
  for (const step of steps.toReversed()) {
    if ("newFolder" in step) removeIfEmpty(resolve(root, step.newFolder));
    else if ("removedLink" in step) {
      const link = resolve(root, step.removedLink);
      mkdirSync(dirname(link), { recursive: true });
      if (!lstatSync(link, { throwIfNoEntry: false })) symlinkSync(step.to, link);
    } else {
      const history = histories.get(step.file);
      if (history?.first !== step) continue;
      if (!restore(resolve(root, step.file), step, history.written)) edited.push(step.file);
    }
  }
  return edited;
}
