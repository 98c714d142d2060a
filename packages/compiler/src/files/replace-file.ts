import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  linkSync,
  lstatSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
  type Stats,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

export interface Target {
  /** Where the bytes are, or will be: never a link. */
  file: string;
  stats: Stats | undefined;
}

// The names follow from the file's, so that the next command can clear up after a killed one.
// write-file-atomic and its like choose random names, and leave them behind.
function beside(file: string, role: "new" | "old"): string {
  return join(dirname(file), `.${basename(file).slice(0, 60)}.icon-contract-${role}`);
}

/** Follows a link, even to a file that does not exist yet. */
export function findTarget(file: string): Target {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  if (!stats?.isSymbolicLink()) return { file, stats };
  try {
    return findTarget(realpathSync(file));
  } catch (error) {
    if (Object(error).code !== "ENOENT") throw error;
    return findTarget(resolve(realpathSync(dirname(file)), readlinkSync(file)));
  }
}

function copyAttributes(file: string, { uid, gid, mode }: Stats): void {
  try {
    chownSync(file, uid, gid);
  } catch {
    // Only root may give a file away, and it is root's files that their owner could not edit.
  }
  chmodSync(file, mode);
}

/** Clears up after a replacement of `file` that was cut short, or that had hard links to keep. */
export function settle(file: string): void {
  const [fresh, linked] = [beside(file, "new"), beside(file, "old")];
  if (existsSync(fresh)) rmSync(fresh);
  if (!existsSync(linked)) return;
  if (existsSync(file)) {
    const bytes = readFileSync(file);
    if (!readFileSync(linked).equals(bytes)) writeFileSync(linked, bytes);
    renameSync(linked, file);
  }
  // Renaming does nothing where both names are of one file.
  rmSync(linked, { force: true });
}

/** `replaceFile` for a caller that has looked at the target. */
export function replaceTarget({ file, stats }: Target, content: string | Uint8Array): void {
  // Renaming would get round a read-only mode.
  if (stats) accessSync(file, constants.W_OK);
  const fresh = beside(file, "new");
  const hasHardLinks = stats !== undefined && stats.nlink > 1;
  try {
    writeFileSync(fresh, content, { mode: stats?.mode });
    if (stats) copyAttributes(fresh, stats);
    // The file that the other names share is written aside, while the new one stands in for it.
    if (hasHardLinks) linkSync(file, beside(file, "old"));
    renameSync(fresh, file);
  } catch (error) {
    settle(file);
    throw error;
  }
  if (hasHardLinks) settle(file);
}

/**
 * Writes a file in one step, so that however the process ends, it is either old or new. Its mode,
 * its owner and the links to it stay. Its folder must exist.
 */
export function replaceFile(path: string, content: string | Uint8Array): void {
  settle(findTarget(path).file);
  const target = findTarget(path);
  // Such as /dev/stdout, which is to be written to rather than replaced.
  if (target.stats && !target.stats.isFile()) return writeFileSync(path, content);
  replaceTarget(target, content);
}
