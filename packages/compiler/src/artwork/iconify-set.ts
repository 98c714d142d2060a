import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "@icon-contract/project/decode-text";
import { packageFields } from "@icon-contract/project/find-package";
import { ContractError, messageOf } from "../messages/contract-error.js";
import { didYouMean } from "../messages/did-you-mean.js";

/** The package that holds every set. Its glyphs are written `mdi:rocket`. */
const ALL_SETS = "@iconify/json";

/** The files of one Iconify set. */
export interface IconifyFiles {
  icons: string;
  /** Has the author and the licence, at its top or under `info`. */
  info: string;
}

/** Whether the package `name`, installed in `folder`, is laid out as Iconify's sets are. */
export function isIconifyPackage(name: string, folder: string): boolean {
  return (
    name === ALL_SETS || name.startsWith("@iconify-json/") || "iconSet" in packageFields(folder)
  );
}

/** Where the set of `glyph` lies in such a package. */
export function iconifyFiles(name: string, folder: string, glyph: string): IconifyFiles {
  if (name !== ALL_SETS) {
    const [icons, info] = [join(folder, "icons.json"), join(folder, "info.json")];
    return { icons, info: existsSync(info) ? info : icons };
  }
  const [, prefix = ""] = /^([\w-]+):/.exec(glyph) ?? [];
  const file = join(folder, "json", `${prefix}.json`);
  if (existsSync(file)) return { icons: file, info: file };
  if (!prefix) throw new ContractError(`Name the set too, as in ${ALL_SETS}#mdi:${glyph}.`);
  const sets = readdirSync(join(folder, "json")).map((it) => it.replace(/\.json$/, ""));
  throw new ContractError(`${ALL_SETS} has no set "${prefix}".${didYouMean(prefix, sets)}`);
}

// A set is megabytes of JSON, and hundreds of definitions may draw from it.
const parsed = new Map<string, { stamp: string; json: unknown }>();

export function readIconifyFile(file: string): unknown {
  try {
    const { size, mtimeMs } = statSync(file);
    const stamp = `${size} ${mtimeMs}`;
    const known = parsed.get(file);
    const json: unknown =
      known?.stamp === stamp ? known.json : JSON.parse(decodeText(readFileSync(file)));
    parsed.set(file, { stamp, json });
    return json;
  } catch (cause) {
    const message = `Cannot read ${file} (${messageOf(cause)}). Install the set again.`;
    throw new ContractError(message, { cause });
  }
}
