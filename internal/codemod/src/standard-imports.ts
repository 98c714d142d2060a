import type { TSESTree } from "@typescript-eslint/utils";
import { lookUpName } from "@icon-contract/contracts/look-up-name";
import type { Contract } from "@icon-contract/contracts/parse-contract";
import { STANDARD_PACKAGE } from "@icon-contract/contracts/find-contracts";
import { specifierOf } from "@icon-contract/syntax/import-origin";
import { nameUses, NAMING_NODES } from "@icon-contract/syntax/name-uses";
import { IMPORTING_NODES, providerImports } from "@icon-contract/syntax/provider-imports";
import type { Edit } from "./edits.js";
import type { ParsedFile } from "./source-file.js";

/** An import of the standard package in a project that has a contract of its own. */
export interface StandardImport {
  node: TSESTree.Node;
  /** Points it at the team's package. Absent if the file would then name icons that are not there. */
  edit: Edit | undefined;
  /** The file's names that the team's contract lacks. */
  missing: string[];
}

export function standardImports(
  { code, nodes }: ParsedFile,
  iconsPackage: string,
  contract: Contract,
): StandardImport[] {
  const sources = nodes
    .filter((node) => IMPORTING_NODES.includes(node.type))
    .filter((node) => providerImports(node, [STANDARD_PACKAGE]).length > 0)
    .flatMap((node) => specifierOf(node) ?? []);
  const missing = nodes
    .filter((node) => sources.length > 0 && NAMING_NODES.includes(node.type))
    .flatMap((node) => nameUses(node, STANDARD_PACKAGE))
    .flatMap(({ text, via }) =>
      text !== undefined && !lookUpName(contract, text, via === "preload").current ? text : [],
    );
  return sources.map((node) => {
    const start = node.range[0] + 1;
    const isSpelled = code.text.startsWith(STANDARD_PACKAGE, start);
    const edit: Edit = { range: [start, start + STANDARD_PACKAGE.length], text: iconsPackage };
    return {
      node,
      edit: isSpelled && missing.length === 0 ? edit : undefined,
      missing: [...new Set(missing)],
    };
  });
}
