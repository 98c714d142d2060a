import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { artworkWarnings } from "../artwork/artwork-warnings.js";
import { readSvgFile } from "../artwork/svg-file.js";
import { isExpected, messageOf } from "../messages/contract-error.js";
import { changeContract, type Changed, type Editing } from "../edit/change-contract.js";
import { chooseFiles, type ImportOptions, type LeftOut } from "../import/choose-files.js";
import { findSvgFiles } from "../import/find-svg-files.js";
import { groupFiles, type SourceFile } from "../import/group-files.js";
import {
  artworkHash,
  readRecord,
  RECORD_FILE,
  recordKey,
  recordSource,
} from "../import/import-record.js";
import { nameFiles } from "../import/name-files.js";
import { writeIcon } from "../import/write-icon.js";
import type { Progress } from "../messages/progress.js";
import { requireFreeName } from "../snapshot/require-free-name.js";

/** What became of each name, and of each file that got none. */
export interface Imported {
  added: string[];
  updated: string[];
  unchanged: string[];
  leftOut: LeftOut[];
}

const NO_NAME = "Its name gives no icon name. Rename it with Latin letters, as in arrow-left.svg.";

async function importAll(
  root: string,
  paths: readonly string[],
  options: ImportOptions,
  editing: Editing,
  progress?: Progress,
): Promise<Imported> {
  const { before, snapshot, transaction } = editing;
  const result: Imported = { added: [], updated: [], unchanged: [], leftOut: [] };
  const leaveOut = (leftOut: LeftOut): void => void result.leftOut.push(leftOut);
  function succeeds(files: readonly { file: string }[], work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      if (!isExpected(error)) throw error;
      for (const { file } of files) leaveOut({ file, reason: messageOf(error) });
      return false;
    }
  }

  const ownFolders = ["dist", "icons"].map((folder) => join(root, folder));
  const files: SourceFile[] = [];
  for (const named of nameFiles(findSvgFiles(paths, ownFolders))) {
    succeeds([named], () => {
      const bytes = readSvgFile(named.file);
      if (named.name) files.push({ ...named, bytes, hash: artworkHash(bytes) });
      else leaveOut({ file: named.file, reason: NO_NAME });
    });
  }

  const record = readRecord(root);
  const recordBefore = recordSource(record);
  let done = 0;
  for (const group of groupFiles(files, root, before, record)) {
    const { name, icon } = group;
    const isFree = icon ?? succeeds(group.files, () => requireFreeName(name, before, snapshot));
    const choices = isFree ? chooseFiles(group, root, options, leaveOut) : [];
    if (choices.length > 0) {
      const hasChanged = await writeIcon(root, group, choices, options.colors, editing);
      result[icon ? (hasChanged ? "updated" : "unchanged") : "added"].push(name);
    }
    for (const { source, variant } of choices) {
      // Each drawing comes from one file.
      for (const [key, entry] of record) {
        if (entry.name === name && entry.variant === variant) record.delete(key);
      }
      record.set(recordKey(root, source.file), { name, variant, hash: source.hash });
    }
    progress?.("Importing files", (done += group.files.length), files.length);
    // Lets Ctrl+C through, and lets the renderer free its memory.
    await setImmediate();
  }

  const recorded = recordSource(record);
  if (recorded !== recordBefore) await transaction.writeFormatted(RECORD_FILE, recorded);
  result.leftOut.sort((a, b) => (a.file < b.file ? -1 : 1));
  return result;
}

/**
 * Makes a draft in the contract at `root` of each SVG file at or under `paths`, and updates the
 * icons of files that have changed since they were imported. `warnings` is by name.
 */
export async function importFiles(
  root: string,
  paths: readonly string[],
  options: ImportOptions,
  progress?: Progress,
): Promise<Changed<Imported> & { warnings: Map<string, string[]> }> {
  const changed = await changeContract(
    root,
    (editing) => importAll(root, paths, options, editing, progress),
    progress,
  );
  const touched = new Set([...changed.result.added, ...changed.result.updated]);
  const warnings = changed.target.icons
    .filter(({ name }) => touched.has(name))
    .map((icon): [string, string[]] => [icon.name, artworkWarnings(icon, root, options.colors)]);
  return { ...changed, warnings: new Map(warnings) };
}
