import { lstatSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { printable } from "@icon-contract/project/printable";
import { ContractError, isExpected, messageOf } from "../messages/contract-error.js";
import type { LeftOut } from "./source-file.js";

// Hidden files and `__MACOSX` are the system's, and hold no artwork despite their names.
const SKIPPED = /^(\..*|node_modules|__MACOSX)$/;
const SVG_FILE = /\.svgz?$/i;

// A link that is broken, or leads to itself, is no folder. If it has an SVG's name, reading says why.
export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The SVG files at or under absolute `paths`, sorted. `skipped` are entered only if asked for. */
export function findSvgFiles(
  paths: readonly string[],
  skipped: readonly string[],
  leaveOut: (leftOut: LeftOut) => void,
): string[] {
  const files = new Set<string>();
  const entered = new Set(skipped);

  function search(path: string): void {
    // By its real path, so that a link which leads back up is followed once.
    const folder = realpathSync(path);
    if (entered.has(folder)) return;
    entered.add(folder);
    for (const name of readdirSync(path).filter((it) => !SKIPPED.test(it))) {
      const child = join(path, name);
      try {
        if (isFolder(child)) search(child);
        else if (SVG_FILE.test(name)) files.add(child);
      } catch (error) {
        if (!isExpected(error)) throw error;
        leaveOut({ file: child, reason: messageOf(error) });
      }
    }
  }

  for (const path of paths) {
    if (isFolder(path)) {
      entered.delete(realpathSync(path));
      search(path);
    } else if (lstatSync(path, { throwIfNoEntry: false })) files.add(path);
    else throw new ContractError(`There is no folder ${printable(path)}.`);
  }
  if (files.size === 0) {
    throw new ContractError(`There are no SVG files in ${printable(paths.join(", "))}.`);
  }
  return [...files].sort();
}
