import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { PluginError } from "../plugin-error.js";

const FORMAT = 1;

export interface Glyphs {
  revision: string;
  /** The current name for each current and former one. */
  names: ReadonlyMap<string, string>;
  data: Readonly<Record<string, unknown>>;
}

const cache = new Map<string, { stamp: string; glyphs: Glyphs }>();

function readJson(file: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(readFileSync(file, "utf8")));
  } catch {
    throw new PluginError(`Cannot read ${file}. Build or reinstall that package.`);
  }
}

/** A contract's glyphs as they are now: it may be rebuilt under a running dev server. */
export function readGlyphs(folder: string): Glyphs {
  const file = join(folder, "dist/glyphs.json");
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) {
    throw new PluginError(
      `${folder} has no dist/glyphs.json. Run \`icon-contract build\` for a contract of your own, or upgrade an installed one.`,
    );
  }
  const stamp = `${stats.mtimeMs} ${stats.size}`;
  const cached = cache.get(folder);
  if (cached?.stamp === stamp) return cached.glyphs;

  const published = readJson(file);
  if (published.formatVersion !== FORMAT) {
    throw new PluginError(`${file} is not of format ${FORMAT}. Upgrade @icon-contract/unplugin.`);
  }
  const data: Glyphs["data"] = Object(published.glyphs);
  const former: Record<string, string> = Object(
    readJson(join(folder, "dist/contract.json")).formerNames,
  );
  const current = Object.keys(data).map((name): [string, string] => [name, name]);
  const names = new Map([...current, ...Object.entries(former)]);
  const glyphs = { revision: String(published.revision), names, data };
  cache.set(folder, { stamp, glyphs });
  return glyphs;
}
