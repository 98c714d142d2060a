import { dirname } from "node:path";
import { lookUpName } from "@icon-contract/contracts/look-up-name";
import type { Contract } from "@icon-contract/contracts/parse-contract";
import { findPackage } from "@icon-contract/project/find-package";
import {
  createNameFinder,
  mayUseContract,
  type NameFinder,
} from "@icon-contract/syntax/find-names";
import { linkedNodes, parseSource } from "@icon-contract/syntax/parse-source";
import { quotedWords } from "@icon-contract/syntax/quoted-words";
import type { BundledContract } from "../contract/follow-aliases.js";
import { glyphsIfBuilt, type Glyphs } from "../contract/read-glyphs.js";
import { literalNames } from "./literal-names.js";
import { statementPlace, type StatementPlace } from "./statement-place.js";

/** The icons that one file names in one contract. */
export interface NamedIcons {
  /** The copy of the contract that will draw them. */
  folder: string;
  glyphs: Glyphs;
  /** What the file can import that copy as. Absent where only a path leads there. */
  specifier: string | undefined;
  /** Current names, sorted. */
  names: string[];
}

export interface FileLiterals extends StatementPlace {
  icons: NamedIcons[];
}

const copies = new Map<string, string | undefined>();
const finders = new WeakMap<BundledContract, { contract: Contract; find: NameFinder }>();

// A library may have brought another version of the contract, with other names and artwork.
function importedCopy({ name, isAliased }: BundledContract, file: string): string | undefined {
  if (isAliased) return undefined;
  const key = `${name} ${dirname(file)}`;
  const folder = copies.get(key) ?? findPackage(name, dirname(file));
  copies.set(key, folder);
  return folder;
}

function finderOf(bundled: BundledContract, contract: Contract): NameFinder {
  const known = finders.get(bundled);
  if (known?.contract === contract) return known.find;
  const find = createNameFinder({ name: bundled.name, nameProps: contract.nameProps });
  finders.set(bundled, { contract, find });
  return find;
}

function hasName({ icons, formerNames }: Contract, text: string): boolean {
  return icons.has(text) || formerNames.has(text);
}

/** Whether a file is worth its syntax tree, which is most of what the plugin costs. */
function mayName(code: string, name: string, contract: Contract): boolean {
  return code.includes(name) || quotedWords(code).some(({ text }) => hasName(contract, text));
}

/** Finds nothing in a file that does not parse, and leaves the complaint to the bundler. */
export function findLiterals(
  code: string,
  file: string,
  contracts: readonly BundledContract[],
): FileLiterals | undefined {
  const candidates = contracts.flatMap((bundled) => {
    // Most of a build's modules are those of libraries that have nothing to do with icons.
    if (!code.includes(bundled.name) && !mayUseContract(file, bundled.name)) return [];
    const contract = glyphsIfBuilt(bundled.folder)?.contract;
    const isOwnFile = file.startsWith(`${bundled.folder.replaceAll("\\", "/")}/`);
    return contract && !isOwnFile && mayName(code, bundled.name, contract)
      ? [{ bundled, contract }]
      : [];
  });
  if (candidates.length === 0) return undefined;

  // Ranges are a good part of the tree, and nothing here needs them.
  const parsed = parseSource(file, code, { range: false });
  const nodes = linkedNodes(parsed);
  const icons = candidates.flatMap(({ bundled, contract }): NamedIcons[] => {
    const found = finderOf(bundled, contract)(
      { path: file, nodes },
      // A key of a table is not drawn.
      (text, node) => node.type !== "Identifier" && hasName(contract, text),
    );
    const literals = literalNames(nodes, found, bundled.name);
    if (literals.length === 0) return [];

    const importer = literals.find((it) => it.importer !== undefined)?.importer ?? file;
    const folder = importedCopy(bundled, importer) ?? bundled.folder;
    const glyphs = glyphsIfBuilt(folder);
    if (!glyphs) return [];
    const names = literals.flatMap(
      ({ text, isExact }) => lookUpName(glyphs.contract, text, !isExact).current ?? [],
    );
    const specifier = importedCopy(bundled, file) === folder ? bundled.name : undefined;
    return names.length > 0
      ? [{ folder, glyphs, specifier, names: [...new Set(names)].sort() }]
      : [];
  });
  return icons.length > 0 ? { icons, ...statementPlace(parsed.program, code) } : undefined;
}
