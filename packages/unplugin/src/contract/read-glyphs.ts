import { existsSync, readFileSync, statSync } from "node:fs";
import { declaredEntry } from "@icon-contract/contracts/declared-entries";
import { readContract } from "@icon-contract/contracts/load-contract";
import type { Contract } from "@icon-contract/contracts/parse-contract";
import { PluginError } from "../plugin-error.js";
import { runTimeFiles, type RunTimeFiles } from "./run-time-files.js";

const FORMAT = 1;
const READER = "@icon-contract/unplugin";

/** A built contract package. */
export interface Glyphs {
  contract: Contract;
  files: RunTimeFiles;
  revision: string;
  /** By current name. The plugin passes each on to the run time as it is. */
  data: Readonly<Record<string, unknown>>;
}

const cache = new Map<string, { sources: string[]; stamp: string; glyphs: Glyphs }>();

function stampOf(files: readonly string[]): string {
  return files
    .map((file) => statSync(file, { throwIfNoEntry: false }))
    .map((stats) => `${stats?.mtimeMs} ${stats?.size}`)
    .join();
}

function unreadable(file: string): PluginError {
  return new PluginError(`Cannot read ${file}. Build or reinstall that package.`);
}

function readJson(file: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(readFileSync(file, "utf8")));
  } catch {
    throw unreadable(file);
  }
}

/** A contract's glyphs as they are now: it may be rebuilt under a running dev server. */
export function readGlyphs(folder: string): Glyphs {
  const cached = cache.get(folder);
  if (cached && cached.stamp === stampOf(cached.sources)) return cached.glyphs;

  const file = declaredEntry(folder, "./glyphs.json");
  const manifest = declaredEntry(folder, "./contract.json");
  if (!file || !manifest || !existsSync(file)) {
    throw new PluginError(
      `${folder} has no glyphs.json. Run \`icon-contract build\` for a contract of your own, or upgrade an installed one.`,
    );
  }
  const sources = [file, manifest];
  const stamp = stampOf(sources);
  const published = readJson(file);
  if (published.formatVersion !== FORMAT) {
    throw new PluginError(`${file} is not of format ${FORMAT}. Upgrade ${READER}.`);
  }
  const loaded = readContract(folder, READER);
  if (!loaded?.contract) throw loaded ? new PluginError(loaded.problem) : unreadable(manifest);

  const glyphs = {
    contract: loaded.contract,
    files: runTimeFiles(folder),
    revision: String(published.revision),
    data: Object(published.glyphs),
  };
  cache.set(folder, { sources, stamp, glyphs });
  return glyphs;
}

/** Nothing for an older copy, or one in the middle of a rebuild. Its icons are then fetched. */
export function glyphsIfBuilt(folder: string): Glyphs | undefined {
  try {
    return readGlyphs(folder);
  } catch {
    return undefined;
  }
}
