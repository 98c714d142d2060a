import type { TSESTree } from "@typescript-eslint/utils";
import { locator, type Position } from "@icon-contract/syntax/locator";
import { linkedNodes, parseSource } from "@icon-contract/syntax/parse-source";
import { createNameFinder, type FoundName } from "@icon-contract/syntax/find-names";
import {
  IMPORTING_NODES,
  providerImports,
  providerMember,
  type ProviderImport,
} from "@icon-contract/syntax/provider-imports";
import { isKey } from "../contract/is-key.js";
import { nameTest, type AuditedContract } from "./audited-contracts.js";
import { mayBeName, type Mention } from "./mentions.js";

type Node = TSESTree.Node;

const IMPORTING = new Set(IMPORTING_NODES);
const DECLARATION_FILE = /\.d\.[cm]?ts$/;
const MEMBERS = new Set(["JSXMemberExpression", "MemberExpression"]);

export interface FileScan {
  names: (Omit<FoundName, "node"> & { iconsPackage: string; position: Position })[];
  mentions?: Mention[];
  providers: (Omit<ProviderImport, "node"> & { position: Position })[];
  /** Why the file could not be parsed. */
  failure?: { message: string; position: Position };
}

/** Both are keyed by the file names to print. */
export interface ProjectScan {
  scans: ReadonlyMap<string, FileScan>;
  mentions: ReadonlyMap<string, readonly Mention[]>;
}

/** Whether a text quotes something that could be a name, right or wrong, other than a module's. */
function hasWord(text: string): boolean {
  return /(?<!from )(["'`])[\w -]+\1/.test(text);
}

/** Makes a function that finds a file's icon names and provider imports. */
export function createScanner(
  contracts: readonly AuditedContract[],
  packages: readonly string[],
): (file: string, text: string) => FileScan {
  const isName = nameTest(contracts);
  const finders = contracts.map(({ name, contract: { nameProps } }) => ({
    iconsPackage: name,
    find: createNameFinder({ name, nameProps }),
  }));
  // Building the tree costs most. It is needless unless the text names a package, could assemble
  // a package's name from pieces or with escapes, or has a string that could be an icon's name.
  const mentions = [...contracts.map(({ name }) => name), ...packages].map((name) =>
    name.replace(/\*$/, "").replaceAll(".", "\\."),
  );
  const mayMatter = new RegExp(
    [...mentions, String.raw`[rR]equire|importActual|import\s*[(./]|\\[xu]`].join("|"),
  );

  return (file, text) => {
    const scan: FileScan = { names: [], providers: [] };
    const locate = locator(text);
    const positionOf = (node: Node): Position => locate(node.range[0]);
    const result = parseSource(file, text);
    const [error] = result.errors;
    // After a slip that the parser recovers from, the tree is whole. In declaration files, which
    // few projects type-check, such slips are common and harmless.
    if (error && !(DECLARATION_FILE.test(file) && result.program.body.length > 0)) {
      scan.failure = { message: error.message, position: locate(error.labels[0]?.start ?? 0) };
    }
    if (!mayMatter.test(text) && !hasWord(text)) return scan;

    const candidates = linkedNodes(result);
    const imports = candidates
      .filter(({ type }) => IMPORTING.has(type))
      .flatMap((node) => providerImports(node, packages));
    // A module that is taken whole is listed by the exports that are read from it, if any are.
    const members = imports.some(({ exportName }) => exportName === undefined)
      ? candidates
          .filter(({ type, parent }) => MEMBERS.has(type) && parent?.type !== "JSXClosingElement")
          .flatMap((node) => providerMember(node, packages) ?? [])
      : [];
    const isItemised = ({ provider, exportName }: ProviderImport): boolean =>
      exportName === undefined && members.some((member) => member.provider.path === provider.path);

    for (const { node, ...found } of [...imports.filter((i) => !isItemised(i)), ...members]) {
      scan.providers.push({ ...found, position: positionOf(node) });
    }

    const mentioned = new Map<Node, string>();
    const isWanted = (word: string, node: Node): boolean => {
      if (isKey(node)) return false;
      if (isName(word) && mayBeName(node)) mentioned.set(node, word);
      return true;
    };
    const found = finders.flatMap(({ iconsPackage, find }) =>
      find({ path: file, nodes: candidates }, isWanted).map((use) => ({ ...use, iconsPackage })),
    );
    for (const { node, ...use } of found) {
      // It is one contract's name, and so says nothing of the other's.
      mentioned.delete(node);
      scan.names.push({ ...use, position: positionOf(node) });
    }
    scan.mentions = Array.from(mentioned, ([node, word]) => ({
      text: word,
      position: positionOf(node),
    }));
    return scan;
  };
}
