import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { printable } from "@icon-contract/project/printable";
import { ContractError } from "../messages/contract-error.js";

// Hidden files and `__MACOSX` are the system's, and hold no artwork despite their names.
const SKIPPED = /^(\..*|node_modules|__MACOSX)$/;
const SVG_FILE = /\.svgz?$/i;

/** The SVG files at or under absolute `paths`, sorted. `skipped` are entered only if asked for. */
export function findSvgFiles(paths: readonly string[], skipped: readonly string[]): string[] {
  const files = new Set<string>();
  const entered = new Set(skipped);

  function search(path: string): void {
    // By its real path, so that a link which leads back up is followed once.
    const folder = realpathSync(path);
    if (entered.has(folder)) return;
    entered.add(folder);
    for (const entry of readdirSync(path, { withFileTypes: true })) {
      if (SKIPPED.test(entry.name)) continue;
      const child = join(path, entry.name);
      const target = entry.isSymbolicLink() ? statSync(child, { throwIfNoEntry: false }) : entry;
      if (target?.isDirectory()) search(child);
      else if (SVG_FILE.test(entry.name) && (!target || target.isFile())) files.add(child);
    }
  }

  for (const path of paths) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new ContractError(`There is no folder ${printable(path)}.`);
    entered.delete(realpathSync(path));
    if (stats.isDirectory()) search(path);
    else files.add(path);
  }
  if (files.size === 0) {
    throw new ContractError(`There are no SVG files in ${printable(paths.join(", "))}.`);
  }
  return [...files].sort();
}
