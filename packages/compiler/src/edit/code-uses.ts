import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { nameKey } from "@icon-contract/contracts/name-key";
import { ownContracts } from "@icon-contract/contracts/project-contracts";
import { findFiles, SOURCE_FILE } from "@icon-contract/project/find-files";
import { nearestPackage } from "@icon-contract/project/find-package";
import { createNameFinder, type FoundName } from "@icon-contract/syntax/find-names";
import { locator } from "@icon-contract/syntax/locator";
import { linkedNodes, parseSource } from "@icon-contract/syntax/parse-source";
import { quotedWords } from "@icon-contract/syntax/quoted-words";
import { readAppFile, type AppFile } from "../files/app-file.js";
import { ContractError, isExpected, messageOf } from "../messages/contract-error.js";
import type { Progress } from "../messages/progress.js";
import { namesOf, type Contract } from "../model/contract.js";

/** Data and prose can hold names too, though nothing in them says that a string is one. */
const SEARCHED = new RegExp(
  `${SOURCE_FILE.source}|(?<!package|package-lock|tsconfig)\\.(json|mdx|astro|vue|svelte)$`,
);

/** A string in a file that is one of the names. */
export interface CodeUse {
  name: string;
  offset: number;
  line: number;
  /** Absent where nothing shows that the string names an icon. */
  found?: FoundName | undefined;
}

export interface CodeFile extends AppFile {
  path: string;
  uses: CodeUse[];
  /** Why it could not be parsed. */
  failure?: string | undefined;
}

export interface CodeSearch {
  contract: Pick<Contract, "name" | "nameProps" | "icons">;
  names: readonly string[];
  /** Absolute paths of files and folders. */
  paths: readonly string[];
  /** Those of them in which every file has to be read. */
  required?: readonly string[];
  cwd: string;
}

export function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(join(folder, sep));
}

/** Where a contract's users most likely are: the project that `cwd` is in, or that holds the contract. */
export function projectPaths(root: string, cwd: string): string[] {
  const here = realpathSync(cwd);
  const projects = [
    // Above a contract that is a repository of its own lies nothing that belongs to it.
    existsSync(join(root, ".git")) ? undefined : nearestPackage(dirname(root)),
    isInside(here, root) ? undefined : nearestPackage(here),
  ];
  return [...new Set(projects.flatMap((it) => it ?? []))];
}

/** The real paths of files and folders that a user has named. */
export function requirePaths(paths: readonly string[]): string[] {
  return paths.map((path) => {
    if (!existsSync(path)) throw new ContractError(`There is no file or folder ${path}.`);
    return realpathSync(path);
  });
}

/** The files of the app that mention any of the names of the contract at `root`. */
export function findCodeUses(root: string, search: CodeSearch, progress?: Progress): CodeFile[] {
  const { names, paths, cwd } = search;
  const { name: contractName, nameProps } = search.contract;
  const wanted = new Set(names);
  const exact = new Set(search.contract.icons.flatMap(namesOf));
  const byKey = new Map(names.map((name) => [nameKey(name), name]));
  const isWanted = (text: string): boolean => byKey.has(nameKey(text));

  // An app may have installed the contract under another name.
  const finders = new Map<string, ReturnType<typeof createNameFinder>>();
  function findIn(path: string, text: string): FoundName[] {
    const parsed = parseSource(path, text);
    if (parsed.errors[0]) throw new Error(parsed.errors[0].message);
    const name =
      ownContracts(dirname(path)).find(({ folder }) => folder === root)?.name ?? contractName;
    const find = finders.get(name) ?? createNameFinder({ name, nameProps });
    finders.set(name, find);
    return find({ path, nodes: linkedNodes(parsed) }, isWanted);
  }

  function scan(path: string): CodeFile[] {
    const file = readAppFile(path);
    const { text } = file;
    // Parsing costs most. A name can also be an unquoted key, or be put together for the package.
    if (!text.includes(contractName) && ![...new Set(text.match(/[\w-]+/g))].some(isWanted))
      return [];
    let [found, failure]: [FoundName[], string?] = [[]];
    try {
      if (SOURCE_FILE.test(path)) found = findIn(path, text);
    } catch (error) {
      failure = messageOf(error);
    }

    const locate = locator(text);
    const uses = new Map<string, CodeUse>();
    function add(spelling: string, offset: number, use?: FoundName): void {
      // Only `preload` takes other spellings, and two picture names may differ by a hyphen alone.
      const isRespelt = use?.via === "preload" && !exact.has(spelling);
      const name = isRespelt ? byKey.get(nameKey(spelling)) : spelling;
      if (name === undefined || !wanted.has(name)) return;
      uses.set(`${offset} ${name}`, { name, offset, line: locate(offset).line, found: use });
    }
    for (const use of found) if (use.text !== undefined) add(use.text, use.node.range[0], use);
    const isClaimed = (at: number): boolean =>
      found.some(
        ({ node, text }) => text !== undefined && node.range[0] <= at && at < node.range[1],
      );
    for (const word of quotedWords(text)) {
      if (isWanted(word.text) && !isClaimed(word.offset)) add(word.text, word.offset);
    }
    const sorted = [...uses.values()].sort((a, b) => a.offset - b.offset);
    return sorted.length > 0 ? [{ ...file, path, uses: sorted, failure }] : [];
  }

  function onUnreadable(path: string, cause: unknown): void {
    // The rest of the project is searched only to give advice.
    if (!search.required?.some((it) => isInside(path, it))) return;
    throw new ContractError(`Cannot read ${path}: ${messageOf(cause)}`, { cause });
  }
  const own = ["icons", "dist", "translations"].map((folder) => join(root, folder));
  const isOwn = (path: string): boolean =>
    dirname(path) === root || own.some((it) => isInside(path, it));
  const files = findFiles(paths, cwd, onUnreadable, SEARCHED).filter((path) => !isOwn(path));
  return files.flatMap((path, index) => {
    progress?.("Searching the code", index + 1, files.length);
    try {
      return statSync(path, { throwIfNoEntry: false })?.isFile() ? scan(path) : [];
    } catch (error) {
      if (!isExpected(error)) throw error;
      onUnreadable(path, error);
      return [];
    }
  });
}
