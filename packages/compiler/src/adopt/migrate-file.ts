import type { Contract } from "@icon-contract/contracts/parse-contract";
import { STANDARD_PACKAGE } from "@icon-contract/contracts/find-contracts";
import { mergeEdits, type Edit } from "@icon-contract/codemod/edits";
import { isDisabled } from "@icon-contract/codemod/is-disabled";
import { lookedUpModule } from "@icon-contract/codemod/lookups/look-up-kind";
import { mayRunOnServer } from "@icon-contract/codemod/may-run-on-server";
import {
  prepareMigration,
  type Migration,
  type MigrationRequest,
} from "@icon-contract/codemod/migration-request";
import { planMigration } from "@icon-contract/codemod/plan-migration";
import { declarationOf, tagOf, type ProviderUse } from "@icon-contract/codemod/provider-uses";
import { versionFinder } from "@icon-contract/codemod/provider-versions";
import type { ParsedFile } from "@icon-contract/codemod/source-file";
import { SourceText } from "@icon-contract/codemod/source-text";
import { standardImports } from "@icon-contract/codemod/standard-imports";
import type { Survey } from "@icon-contract/codemod/survey-project";
import type { Choice, Picture } from "@icon-contract/codemod/target";
import { adviceOn, descriptorOf, glyphOf } from "@icon-contract/providers/descriptors";
import type { Glyph } from "@icon-contract/providers/provider";
import { PROVIDER_PACKAGES } from "@icon-contract/providers/provider-packages";
import { locator, type Position } from "@icon-contract/syntax/locator";
import { linkedNodes, parseSource } from "@icon-contract/syntax/parse-source";
import {
  IMPORTING_NODES,
  providerImports,
  type ProviderImport,
} from "@icon-contract/syntax/provider-imports";
import type { Adoption, LeftUse } from "./adoption.js";
import type { Settings } from "./main-provider.js";

const RULE = "icon-contract/no-direct-import";
const IMPORTING = new Set(IMPORTING_NODES);

export interface FileRequest extends Pick<MigrationRequest, "lookUps"> {
  path: string;
  text: string;
  iconsPackage: string;
  settings: Settings;
  survey: Survey;
  choose(picture: Picture, from: ProviderImport): Choice | string;
  /** Given once the names are settled, to move imports of the standard package too. */
  contract?: Contract;
}

export interface FileOutcome {
  text: string;
  drawn: (Position & Omit<Migration["drawn"][number], "node"> & { isTag: boolean })[];
  remarks: Migration["remarks"];
  /** The modules whose icons it still looks up by name. */
  lookedUp: string[];
  left: Omit<LeftUse, "file">[];
  glyphImports: Adoption["glyphImports"];
}

/** A file that is not JavaScript or TypeScript as the parser knows them. */
export class ParseFailure extends Error {
  readonly position: Position;

  constructor(message: string, position: Position) {
    super(message);
    this.position = position;
  }
}

function parse(filename: string, text: string): ParsedFile {
  const result = parseSource(filename, text);
  const [error] = result.errors;
  if (error) throw new ParseFailure(error.message, locator(text)(error.labels[0]?.start ?? 0));
  const nodes = linkedNodes(result);
  const [program] = nodes;
  if (program?.type !== "Program") throw new Error(`${filename} was parsed into no program.`);
  const comments = result.comments.map(({ type, value, start, end }) => ({
    type,
    value,
    range: [start, end] as const,
  }));
  return { filename, code: new SourceText(text, comments), program, nodes };
}

function apply(text: string, { range, text: middle }: Edit): string {
  return text.slice(0, range[0]) + middle + text.slice(range[1]);
}

function reasonFor(
  { from, exportName }: Omit<ProviderUse, "node">,
  { code, filename }: ParsedFile,
): string {
  const provider = descriptorOf(from.provider.package);
  if (isDisabled(code, RULE, from.node, { byName: true }))
    return "A comment exempts it from no-direct-import.";
  if (!provider)
    return "adopt does not know this package. Add each of its icons with `add --from` or `add --svg`.";
  const advice = adviceOn(provider, exportName);
  if (advice) return advice;
  if (/\.d\.[cm]?ts$/.test(filename)) return "A declaration file cannot hold a component.";
  if (!declarationOf(from))
    return "Only named imports and re-exports are rewritten. Import each glyph by name.";
  if (exportName === undefined)
    return "Only run time knows which glyphs it takes. Import each by name, or run `adopt --stored all`.";
  return from.isType
    ? "The contract has no type that stands for it."
    : "It is not a glyph that adopt knows.";
}

function countGlyphs(uses: readonly Omit<ProviderUse, "node">[]): number {
  const glyphs = uses.filter(
    ({ from, exportName }) => !from.isType && glyphOf(from.provider, exportName),
  );
  return new Set(glyphs.map(({ from, exportName }) => `${from.node.range[0]} ${exportName}`)).size;
}

/** The file with its imports of the standard package moved to the team's, where its names allow. */
function moveStandardImports({ path, text, iconsPackage, contract }: FileRequest): {
  parsed: ParsedFile;
  left: FileOutcome["left"];
} {
  const parsed = parse(path, text);
  const isSecond = contract && iconsPackage !== STANDARD_PACKAGE && text.includes(STANDARD_PACKAGE);
  const imports = (isSecond ? standardImports(parsed, iconsPackage, contract) : []).filter(
    ({ node }) => !isDisabled(parsed.code, RULE, node, { byName: true }),
  );
  const edits = imports.flatMap(({ edit }) => edit ?? []);
  const left = imports
    .filter(({ edit }) => !edit)
    .map(({ node, missing }) => ({
      ...parsed.code.positionOf(node.range[0]),
      module: STANDARD_PACKAGE,
      export: null,
      reason: `It would ship a second contract. Import ${iconsPackage}${missing.length > 0 ? `, once \`add\` has given it ${missing.join(", ")}` : ""}.`,
    }));
  return {
    parsed: edits.length > 0 ? parse(path, apply(text, mergeEdits(text, edits))) : parsed,
    left,
  };
}

function importsOf({ nodes }: ParsedFile): ProviderImport[] {
  return nodes.flatMap((node) =>
    IMPORTING.has(node.type) ? providerImports(node, PROVIDER_PACKAGES) : [],
  );
}

/** The glyph of each use in a file, whether or not it can be rewritten. Throws a `ParseFailure`. */
export function glyphUsesIn(path: string, text: string): Glyph[] {
  const parsed = parse(path, text);
  const uses = [...(prepareMigration(parsed, importsOf(parsed))?.uses.values() ?? [])].flat();
  return uses.flatMap(({ from, exportName }) => glyphOf(from.provider, exportName) ?? []);
}

/** Rewrites one file's text as far as `choose` has names for it. Throws a `ParseFailure`. */
export function migrateFile(request: FileRequest): FileOutcome {
  const { path, iconsPackage, survey, choose } = request;
  const { parsed, left } = moveStandardImports(request);
  const { code } = parsed;
  const imports = importsOf(parsed);
  const prepared = prepareMigration(parsed, imports);
  const migration =
    prepared &&
    planMigration({
      ...prepared,
      iconsPackage,
      choose,
      contract: request.settings,
      versionOf: versionFinder(path, imports),
      lookUps: request.lookUps,
      purpose: "adopt",
      isWanted: ({ node }) => !isDisabled(code, RULE, node, { byName: true }),
      surveys: () => [survey],
      mayRunOnServer: () => mayRunOnServer(parsed, path),
    });

  const itself = (from: ProviderImport): ProviderUse => ({
    node: from.node,
    from,
    exportName: from.exportName,
  });
  const unused = imports.filter((from) => !prepared?.uses.get(from)?.length);
  const staying = [
    ...(migration?.left ?? []),
    ...unused
      .filter((from) => !migration?.changed.has(from))
      .map((from) => ({ use: itself(from), reason: undefined })),
  ];
  const found = countGlyphs([...(prepared?.uses.values() ?? []), unused.map(itself)].flat());
  const text = migration?.edit ? apply(code.text, migration.edit) : code.text;
  // The last guard against a rewrite that would break the app's build.
  const [damage] = text === request.text ? [] : parseSource(path, text).errors;
  if (damage)
    throw new ParseFailure(`Its rewrite would not parse (${damage.message}), so it is left.`, {
      line: 1,
      column: 1,
    });

  return {
    text,
    drawn: (migration?.drawn ?? []).map(({ node, ...shown }) => ({
      ...shown,
      isTag: tagOf(node) !== undefined,
      ...code.positionOf(node.range[0]),
    })),
    lookedUp: staying.flatMap(({ use }) => lookedUpModule(use) ?? []),
    remarks: migration?.remarks ?? [],
    left: [
      ...left,
      ...staying.map(({ use, reason }) => ({
        ...code.positionOf(use.node.range[0]),
        module: use.from.provider.path,
        export: use.exportName ?? null,
        reason: reason ?? reasonFor(use, parsed),
      })),
    ].sort((a, b) => a.line - b.line || a.column - b.column),
    glyphImports: { found, gone: found - countGlyphs(staying.map(({ use }) => use)) },
  };
}
