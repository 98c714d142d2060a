import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Contract } from "../contract/parse-contract.js";
import { parseFluentExport } from "../fluent-export.js";
import { matchGlyph, type GlyphMatches, type Replacement } from "../providers/match-glyph.js";
import type { ProviderImport } from "../syntax/provider-imports.js";
import type { Edit } from "./edits.js";
import { planMigration, type MigrationRequest } from "./plan-migration.js";
import { declarationOf, usesOf } from "./provider-uses.js";
import { describeFile } from "./source-file.js";

// Vue, Svelte, Astro and MDX files use their imports in markup that rules do not see.
const SCRIPT_FILE = /\.[cm]?[jt]sx?$|^<\w+>$/i;
// These cannot hold the components that a migration writes.
const DECLARATION_FILE = /\.d\.[cm]?ts$/i;
// Any one report's fix migrates the whole file, and ESLint's JSON and cache hold a copy for each.
const MAX_FIX_TEXT = 1_000_000;

interface LintedFile {
  code: Readonly<TSESLint.SourceCode>;
  filename: string;
  tags: readonly TSESTree.JSXOpeningElement[];
  imports: readonly ProviderImport[];
  /** The imports that the project has not chosen to keep. */
  unwanted: ReadonlySet<ProviderImport>;
}

export interface Remedy {
  /** Keeps every picture and its behaviour. */
  fix: Edit | undefined;
  suggestions: { exportName: string; replacement: Replacement; edit: Edit }[];
}

function glyphOf(exportName: string): string {
  return parseFluentExport(exportName)?.glyph ?? exportName;
}

/** The fix and the suggestions for each of a file's provider imports that has any. */
export function remediesFor(
  { code, filename, tags, imports, unwanted }: LintedFile,
  contract: Contract,
  iconsPackage: string,
): Map<ProviderImport, Remedy> {
  const remedies = new Map<ProviderImport, Remedy>();
  const movable = imports.filter(declarationOf);
  const sample = movable[0] && declarationOf(movable[0]);
  if (!sample || !SCRIPT_FILE.test(filename) || DECLARATION_FILE.test(filename)) return remedies;

  const file = describeFile(code, filename, tags, sample);
  const uses = new Map(movable.map((from) => [from, usesOf(file, from)]));
  const matches = (from: ProviderImport, exportName: string | undefined): GlyphMatches =>
    exportName !== undefined && unwanted.has(from) && !from.isType
      ? matchGlyph(contract, from.provider, exportName)
      : { same: [], near: [] };
  const request: MigrationRequest = {
    file,
    iconsPackage,
    uses,
    replacementsFor: (from, exportName) => matches(from, exportName).same,
    approximate: false,
  };
  const automatic = planMigration(request);
  let fixText = 0;

  for (const [from, own] of uses) {
    const isFixed = automatic?.changed.has(from) && unwanted.has(from);
    const fix = isFixed && fixText < MAX_FIX_TEXT ? automatic?.edit : undefined;
    fixText += fix?.text.length ?? 0;
    const suggestions: Remedy["suggestions"] = [];
    const offered = new Set<string>();

    for (const exportName of new Set([from.exportName, ...own.map((use) => use.exportName)])) {
      if (exportName === undefined) continue;
      const { same, near } = matches(from, exportName);
      for (const replacement of isFixed ? near : [...same, ...near]) {
        const key = `${glyphOf(exportName)} ${replacement.name}`;
        if (offered.has(key)) continue;
        offered.add(key);
        const migration = planMigration({
          ...request,
          approximate: true,
          // Every size and style of the glyph moves together, or its pairs could not.
          replacementsFor(other, otherExport = "") {
            const isKin =
              otherExport === "default"
                ? other === from
                : other.provider.package === from.provider.package &&
                  glyphOf(otherExport) === glyphOf(exportName);
            const kin = matches(other, isKin ? otherExport : undefined);
            return [...kin.same, ...kin.near].filter(({ name }) => name === replacement.name);
          },
        });
        if (migration?.changed.has(from)) {
          suggestions.push({ exportName, replacement, edit: migration.edit });
        }
      }
    }
    remedies.set(from, { fix, suggestions });
  }
  return remedies;
}
