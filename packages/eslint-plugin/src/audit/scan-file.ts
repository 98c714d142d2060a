import type { TSESTree } from "@typescript-eslint/utils";
import { locator, type Position } from "@icon-contract/syntax/locator";
import { linkedNodes, parseSource } from "@icon-contract/syntax/parse-source";
import { nameUses, NAMING_NODES, type NameUse } from "@icon-contract/syntax/name-uses";
import {
  IMPORTING_NODES,
  providerImports,
  providerMember,
  type ProviderImport,
} from "@icon-contract/syntax/provider-imports";

type Node = TSESTree.Node;

const NAMING = new Set(NAMING_NODES);
const IMPORTING = new Set(IMPORTING_NODES);
const DECLARATION_FILE = /\.d\.[cm]?ts$/;
const MEMBERS = new Set(["JSXMemberExpression", "MemberExpression"]);

export interface FileScan {
  names: (Omit<NameUse, "node"> & { position: Position })[];
  providers: (Omit<ProviderImport, "node"> & { position: Position })[];
  /** Why the file could not be parsed. */
  failure?: { message: string; position: Position };
}

/** Makes a function that finds a file's icon names and provider imports. */
export function createScanner(
  iconsPackage: string,
  packages: readonly string[],
): (file: string, text: string) => FileScan {
  // Building the tree costs most, and is needless unless the text names a package or could
  // assemble a name, from pieces or with escapes.
  const mentions = [iconsPackage, ...packages].map((name) =>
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
    if (!mayMatter.test(text)) return scan;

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
    for (const candidate of candidates) {
      if (!NAMING.has(candidate.type)) continue;
      for (const { node, ...use } of nameUses(candidate, iconsPackage)) {
        scan.names.push({ ...use, position: positionOf(node) });
      }
    }
    return scan;
  };
}
