import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { Canvas } from "@icon-contract/svg/canvas";
import { readParent } from "../compile/read-parent.js";
import { isDraft, type CompiledIcon } from "../model/contract.js";
import { artworkWarnings } from "../new-artwork/artwork-warnings.js";
import { readSvgFile } from "../artwork/svg-file.js";
import { isExpected, messageOf } from "../messages/contract-error.js";
import { changeContract, type Changed, type Editing } from "../edit/change-contract.js";
import { chooseFiles, type ChoiceOptions } from "../import/choose-files.js";
import { findSvgFiles } from "../import/find-svg-files.js";
import { folderNotices } from "../import/folder-notices.js";
import { groupFiles, sameSlot } from "../import/group-files.js";
import {
  artworkHash,
  readRecord,
  RECORD_FILE,
  recordKey,
  recordSource,
} from "../import/import-record.js";
import { nameFiles } from "../import/name-files.js";
import type { LeftOut, SourceFile } from "../import/source-file.js";
import { takeCanvas, type CanvasOptions } from "../import/take-canvas.js";
import { writeIcon } from "../import/write-icon.js";
import type { Progress } from "../messages/progress.js";
import { requireFreeName } from "../snapshot/require-free-name.js";

export interface ImportOptions extends CanvasOptions, Omit<ChoiceOptions, "canvas"> {
  /** Whether a draft that has a standard name takes that name's meaning and mirroring. */
  standardMeanings?: boolean | undefined;
  /** A text file with the artwork's licence. */
  notice?: string | undefined;
}

/** What became of each name, and of each file that got none. */
export interface Imported {
  added: string[];
  updated: string[];
  unchanged: string[];
  leftOut: LeftOut[];
  /** The standard names that new drafts have. */
  offers: CompiledIcon[];
  /** The canvas, if the contract has just taken it. */
  canvas?: Canvas | undefined;
  /** The licence files that were written, from the contract's folder. */
  notices: string[];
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
  const result: Imported = {
    added: [],
    updated: [],
    unchanged: [],
    leftOut: [],
    offers: [],
    notices: [],
  };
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
  for (const named of nameFiles(findSvgFiles(paths, ownFolders, leaveOut))) {
    succeeds([named], () => {
      const bytes = readSvgFile(named.file);
      if (named.name) files.push({ ...named, bytes, hash: artworkHash(bytes) });
      else leaveOut({ file: named.file, reason: NO_NAME });
    });
  }

  result.canvas = await takeCanvas(root, files, options, editing);
  const canvas = result.canvas ?? before.canvas;
  const standard = new Map((await readParent(root)).icons.map((icon) => [icon.name, icon]));
  const record = readRecord(root);
  const recordBefore = recordSource(record);
  let done = 0;
  for (const group of groupFiles(files, root, before, record, canvas)) {
    const { name, icon } = group;
    const isFree = icon ?? succeeds(group.files, () => requireFreeName(name, before, snapshot));
    const chosen = isFree && chooseFiles(group, root, { ...options, canvas }, leaveOut);
    if (chosen && chosen.choices.length > 0) {
      const offer = !icon || isDraft(icon) ? standard.get(name) : undefined;
      const takesStandard = Boolean(offer && options.standardMeanings);
      const how = { ...options, canvas, takesStandard };
      const hasChanged = await writeIcon(root, group, chosen, how, editing);
      result[icon ? (hasChanged ? "updated" : "unchanged") : "added"].push(name);
      if (offer && !icon && !takesStandard) result.offers.push(offer);
      for (const { source, variant, size } of chosen.choices) {
        // Each drawing comes from one file.
        for (const [key, entry] of record) {
          if (entry.name === name && sameSlot(entry, { variant, size })) record.delete(key);
        }
        record.set(recordKey(root, source.file), { name, variant, size, hash: source.hash });
      }
    }
    progress?.("Importing files", (done += group.files.length), files.length);
    // Lets Ctrl+C through, and lets the renderer free its memory.
    await setImmediate();
  }

  const tookAny = result.added.length + result.updated.length + result.unchanged.length > 0;
  for (const { path, text } of tookAny ? folderNotices(root, paths, options.notice) : []) {
    transaction.write(path, text);
    result.notices.push(path);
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
