import { basename, dirname } from "node:path";
import type { Contract } from "@icon-contract/contracts/parse-contract";
import { nearestPackage } from "@icon-contract/project/find-package";
import type { Edit } from "@icon-contract/codemod/edits";
import { mayRunOnServer } from "@icon-contract/codemod/may-run-on-server";
import { prepareMigration, type MigrationRequest } from "@icon-contract/codemod/migration-request";
import { planMigration } from "@icon-contract/codemod/plan-migration";
import { versionFinder } from "@icon-contract/codemod/provider-versions";
import type { ParsedFile } from "@icon-contract/codemod/source-file";
import { Survey } from "@icon-contract/codemod/survey-project";
import { chooseFor } from "@icon-contract/codemod/target";
import { glyphOf } from "@icon-contract/providers/descriptors";
import { matchGlyph, type Replacement } from "@icon-contract/providers/match-glyph";
import type { Glyph } from "@icon-contract/providers/provider";
import { nameUses } from "@icon-contract/syntax/name-uses";
import type { ProviderImport } from "@icon-contract/syntax/provider-imports";
import { currentSurvey } from "./current-survey.js";

// Any one report's fix migrates the whole file, and ESLint's JSON and cache hold a copy for each.
const MAX_FIX_TEXT = 1_000_000;

interface LintedFile {
  parsed: ParsedFile;
  /** Where it is on disk. */
  path: string;
  cwd: string;
  imports: readonly ProviderImport[];
  /** The imports that the project has not chosen to keep. */
  unwanted: ReadonlySet<ProviderImport>;
}

interface IconsPackage {
  name: string;
  contract: Contract;
  isFirstRuntime: boolean;
}

export interface Remedy {
  /** Keeps every picture and its behaviour. */
  fix: Edit | undefined;
  suggestions: { exportName: string; glyph: Glyph; replacement: Replacement; edit: Edit }[];
  /** The icons that mean the same, but for those that would make two pictures alike. */
  near: Replacement[];
  /** Why a use is neither fixed nor has a suggestion. */
  reason: string | undefined;
}

/** The sizes and styles of one glyph, which move together, or its pairs could not. */
function isKin(a: Glyph, b: Glyph): boolean {
  return a.provider === b.provider && a.stem === b.stem;
}

/** Finds a glyph's near icons, except where another picture of the file has a claim to them. */
function nearFinder(
  glyphs: readonly Glyph[],
  written: ReadonlySet<string | undefined>,
  contract: Contract,
): (glyph: Glyph) => Replacement[] {
  return (glyph) =>
    matchGlyph(contract, glyph).near.filter(({ name, variant }) => {
      // A fix may already have turned the other picture into that name.
      const source = contract.icons.get(name)?.regular?.package ?? "";
      if (written.has(name) && glyph.provider.packages.includes(source)) return false;
      return !glyphs.some((other) => {
        const { same, near } = matchGlyph(contract, other);
        const isAlike = [...same, ...near].some((it) => it.name === name && it.variant === variant);
        const isResized =
          isKin(other, glyph) && other.variant === glyph.variant && other.size !== glyph.size;
        return isAlike && other.id !== glyph.id && !isResized;
      });
    });
}

/** The fix and the suggestions for each of a file's provider imports that has any. */
export function remediesFor(
  { parsed, path, cwd, imports, unwanted }: LintedFile,
  { name: iconsPackage, contract, isFirstRuntime }: IconsPackage,
): Map<ProviderImport, Remedy> {
  const remedies = new Map<ProviderImport, Remedy>();
  const prepared = prepareMigration(parsed, imports);
  if (!prepared) return remedies;

  let surveys: Survey[] | undefined;
  const request: MigrationRequest = {
    ...prepared,
    iconsPackage,
    contract,
    isFirstRuntime,
    versionOf: versionFinder(path, imports),
    purpose: "fix",
    isWanted: (from) => unwanted.has(from),
    choose: (picture) => chooseFor(picture, (glyph) => matchGlyph(contract, glyph).same, false),
    surveys: () =>
      (surveys ??= [
        Survey.ofFile(basename(path), parsed.code.text),
        currentSurvey(nearestPackage(dirname(path)) ?? cwd),
      ]),
    mayRunOnServer: () => mayRunOnServer(parsed, path),
  };
  const automatic = planMigration(request);

  const glyphsOf = (from: ProviderImport): [string, Glyph][] =>
    [
      ...new Set([from, ...(prepared.uses.get(from) ?? [])].map(({ exportName }) => exportName)),
    ].flatMap((exportName): [string, Glyph][] => {
      const glyph = from.isType ? undefined : glyphOf(from.provider, exportName);
      return exportName && glyph ? [[exportName, glyph]] : [];
    });
  const distinct = new Map(
    [...prepared.uses.keys()].flatMap(glyphsOf).map(([, it]) => [it.id, it]),
  );
  const written = parsed.nodes.flatMap((node) =>
    nameUses(node, iconsPackage).map(({ text }) => text),
  );
  const nearOf = nearFinder([...distinct.values()], new Set(written), contract);
  const candidatesFor = (glyph: Glyph): Replacement[] => [
    ...matchGlyph(contract, glyph).same,
    ...nearOf(glyph),
  ];
  const reasons = new Map(
    automatic.left.flatMap(({ use, reason }) => (reason ? [[use.from, reason]] : [])),
  );
  let fixText = 0;

  for (const from of prepared.uses.keys()) {
    const isFixed = automatic.changed.has(from) && unwanted.has(from);
    const fix = isFixed && fixText < MAX_FIX_TEXT ? automatic.edit : undefined;
    fixText += fix?.text.length ?? 0;
    const remedy: Remedy = { fix, suggestions: [], near: [], reason: reasons.get(from) };
    remedies.set(from, remedy);
    const offered = new Set<string>();

    for (const [exportName, glyph] of glyphsOf(from)) {
      remedy.near.push(...nearOf(glyph));
      for (const replacement of isFixed ? nearOf(glyph) : candidatesFor(glyph)) {
        const key = `${glyph.stem} ${replacement.name}`;
        if (offered.has(key)) continue;
        offered.add(key);
        const forKin = (other: Glyph): Replacement[] =>
          isKin(other, glyph)
            ? candidatesFor(other).filter(({ name }) => name === replacement.name)
            : [];
        const { changed, edit, left } = planMigration({
          ...request,
          purpose: "suggest",
          choose: (picture) => chooseFor(picture, forKin, true),
        });
        if (edit && changed.has(from))
          remedy.suggestions.push({ exportName, glyph, replacement, edit });
        else remedy.reason ??= left.find(({ use, reason }) => use.from === from && reason)?.reason;
      }
    }
  }
  return remedies;
}
