import type { TSESTree } from "@typescript-eslint/utils";
import { parseSync, visitorKeys, type ParseResult, type ParserOptions } from "oxc-parser";
import { nameUses, NAMING_NODES, type NameUse } from "../syntax/name-uses.js";
import {
  IMPORTING_NODES,
  providerImports,
  providerMember,
  type ProviderImport,
} from "../syntax/provider-imports.js";

type Node = TSESTree.Node;

const NAMING = new Set(NAMING_NODES);
const IMPORTING = new Set(IMPORTING_NODES);
const DECLARATION_FILE = /\.d\.[cm]?ts$/;
const MEMBERS = new Set(["JSXMemberExpression", "MemberExpression"]);

export interface Position {
  line: number;
  column: number;
}

export interface FileScan {
  names: (Omit<NameUse, "node"> & { position: Position })[];
  providers: (Omit<ProviderImport, "node"> & { position: Position })[];
  /** Why the file could not be parsed. */
  failure?: { message: string; position: Position };
}

/** The same tree as ESLint's parsers give, with `start` for a location. */
type OxcNode = Node & { start: number } & Record<string, unknown>;

function locator(text: string): (offset: number) => Position {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (m) => m.index + m[0].length)];
    const line = starts.findLastIndex((start) => start <= offset);
    return { line: line + 1, column: offset - (starts[line] ?? 0) + 1 };
  };
}

function parse(file: string, text: string): ParseResult {
  // Plenty of apps keep JSX in .js files.
  const lang = /\.[cm]?js$/.test(file) ? "jsx" : undefined;
  const options: ParserOptions = { preserveParens: false, lang };
  const result = parseSync(file, text, options);
  if (result.errors.length === 0 || !lang) return result;
  const script = parseSync(file, text, { ...options, sourceType: "commonjs" });
  return script.errors.length === 0 ? script : result;
}

/** Links each node to its parent, and lists those that can matter in the order of the source. */
function candidatesIn(program: OxcNode): OxcNode[] {
  const candidates: OxcNode[] = [];
  const visit = (node: OxcNode, parent: OxcNode | undefined): void => {
    (node as { parent?: Node }).parent = parent;
    const { type } = node;
    if (NAMING.has(type) || IMPORTING.has(type) || MEMBERS.has(type)) candidates.push(node);
    for (const key of visitorKeys[type] ?? []) {
      const child = node[key] as OxcNode | (OxcNode | null)[] | null | undefined;
      if (!Array.isArray(child)) {
        if (child) visit(child, node);
      } else {
        for (const element of child) if (element) visit(element, node);
      }
    }
  };
  visit(program, undefined);
  return candidates;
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
    const positionOf = (node: Node): Position => locate((node as OxcNode).start);
    const result = parse(file, text);
    const [error] = result.errors;
    // After a slip that the parser recovers from, the tree is whole. In declaration files, which
    // few projects type-check, such slips are common and harmless.
    if (error && !(DECLARATION_FILE.test(file) && result.program.body.length > 0)) {
      scan.failure = { message: error.message, position: locate(error.labels[0]?.start ?? 0) };
    }
    if (!mayMatter.test(text)) return scan;

    const candidates = candidatesIn(result.program as unknown as OxcNode);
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
