import { dirname } from "node:path";
import { findPackage } from "@icon-contract/internal/find-package";
import { nameKey } from "@icon-contract/internal/name-key";
import { linkedNodes, parseSource } from "@icon-contract/internal/syntax/parse-source";
import { readGlyphs, type Glyphs } from "../contract/read-glyphs.js";
import { literalNames, type Literal } from "./literal-names.js";

/** The icons that one file names. */
export interface FileLiterals {
  /** The copy of the contract that the file imports. */
  folder: string;
  revision: string;
  /** Current names, sorted. */
  names: string[];
  /** Where a statement may go: after a hashbang and the directives. */
  offset: number;
  isCommonJs: boolean;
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

  // Handing the tree over to JavaScript is most of the cost, and ranges are a good part of the tree.
  const parsed = parseSource(file, code, { range: false });
  const found = literalNames(linkedNodes(parsed), contract);
  const names = [...new Set(found.flatMap((literal) => currentName(literal, glyphs) ?? []))];
  const { body } = parsed.program;
  const first = body.find((statement) => !("directive" in statement && statement.directive));
  if (names.length === 0 || !first) return undefined;
  const isModule = body.some(({ type }) => /^(Import|Export)/.test(type));
  return {
    folder,
    revision: glyphs.revision,
    names: names.sort(),
    // The start of a decorated class can lie after its decorators, so this follows what precedes.
    offset: offsetAfter(code, body[body.indexOf(first) - 1]?.end),
    isCommonJs: !isModule && /\brequire\s*\(/.test(code),
  };
}

/** Passes the comments too, because some pragmas count only above the first statement. */
function offsetAfter(code: string, start = 0): number {
  const trivia = /(?:\s|^#!.*|\/\/.*|\/\*[^]*?\*\/)*/y;
  trivia.lastIndex = start;
  return start + (trivia.exec(code)?.[0].length ?? 0);
}
