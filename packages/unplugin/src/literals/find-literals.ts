import { dirname } from "node:path";
import { findPackage } from "@icon-contract/project/find-package";
import { nameKey } from "@icon-contract/contracts/name-key";
import { readGlyphs, type Glyphs } from "../contract/read-glyphs.js";
import type { Literal } from "./literal-names.js";
import { readPlainTags } from "./read-plain-tags.js";
import { readTree, type Reading } from "./read-tree.js";

/** The icons that one file names. */
export interface FileLiterals extends Omit<Reading, "literals"> {
  /** The copy of the contract that the file imports. */
  folder: string;
  revision: string;
  /** Current names, sorted. */
  names: string[];
}

const copies = new Map<string, string | undefined>();

// A library may have brought another version of the contract, with other names and artwork.
function importedCopy(contract: string, file: string): string | undefined {
  const key = `${contract} ${dirname(file)}`;
  const folder = copies.get(key) ?? findPackage(contract, dirname(file));
  copies.set(key, folder);
  return folder;
}

function currentName({ text, isExact }: Literal, { names }: Glyphs): string | undefined {
  if (isExact || names.has(text)) return names.get(text);
  const key = nameKey(text);
  return [...names].find(([name]) => nameKey(name) === key)?.[1];
}

function glyphsIfBuilt(folder: string): Glyphs | undefined {
  try {
    return readGlyphs(folder);
  } catch {
    // An older copy, or one in the middle of a rebuild: its icons are fetched, which is only slower.
    return undefined;
  }
}

/** Finds nothing in a file that does not parse, and leaves the complaint to the bundler. */
export function findLiterals(
  code: string,
  file: string,
  contract: string,
): FileLiterals | undefined {
  const folder = code.includes(contract) && importedCopy(contract, file);
  const glyphs = folder && glyphsIfBuilt(folder);
  if (!glyphs) return undefined;

  const { literals, ...place } =
    readPlainTags(code, file, contract) ?? readTree(code, file, contract);
  const names = [...new Set(literals.flatMap((literal) => currentName(literal, glyphs) ?? []))];
  if (names.length === 0) return undefined;
  return { folder, revision: glyphs.revision, names: names.sort(), ...place };
}
