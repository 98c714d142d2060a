import type { TSESTree } from "@typescript-eslint/utils";
import type { Contract } from "@icon-contract/contracts/parse-contract";
import { emulatedBy, traitsOf } from "@icon-contract/providers/component-traits";
import type { Provider } from "@icon-contract/providers/provider";
import type { ProviderImport } from "@icon-contract/syntax/provider-imports";
import type { Edit } from "./edits.js";
import type { Fact } from "./project-facts.js";
import { declarationOf, usesOf, type ProviderUse } from "./provider-uses.js";
import { describeFile, type ParsedFile, type SourceFile } from "./source-file.js";
import type { Survey } from "./survey-project.js";
import type { Choice, Picture } from "./target.js";

// Vue, Svelte, Astro and MDX files use their imports in markup that is not parsed.
const SCRIPT_FILE = /\.[cm]?[jt]sx?$|^<\w+>$/i;
// These cannot hold the components that a migration writes.
const DECLARATION_FILE = /\.d\.[cm]?ts$/i;

/** A file, with each use of the imports that can be rewritten. */
export interface MigratedFile {
  file: SourceFile;
  uses: ReadonlyMap<ProviderImport, readonly ProviderUse[]>;
}

/** How the contract holds the picture names of one of a provider's modules. */
export interface LookUpTarget {
  entry: string;
  prefix: string;
  exportNames: Record<string, string>;
  listedNames: Record<string, string>;
  idNames: Record<string, string>;
  icons: Contract["icons"];
}

export interface MigrationRequest extends MigratedFile {
  iconsPackage: string;
  contract: Pick<Contract, "canvas" | "emulate">;
  /**
   * `adopt` rewrites every file at once, `fix` one file, and `suggest` one glyph of one file, for
   * which a near picture and the loss of a pair's hover will do.
   */
  purpose: "adopt" | "fix" | "suggest";
  /** Whether the import may be touched at all. */
  isWanted(from: ProviderImport): boolean;
  /** The icon for a picture. Without one, the use is left, for the reason given if there is one. */
  choose(picture: Picture, from: ProviderImport): Choice | string | undefined;
  /** What the project's files say, this one included. Only asked where something can change. */
  surveys(): readonly Survey[];
  /** Whether the file may be a Server Component, which cannot hand `Icon` to a client one. */
  mayRunOnServer(): boolean;
  /** Set for an icons package from before `iconComponent` and the props that came with it. */
  isFirstRuntime?: boolean;
  /** By module of a provider, where look-ups by name are to be rewritten too. */
  lookUps?: Readonly<Record<string, LookUpTarget>> | undefined;
  /** The version of a provider that the file gets, if it is installed. */
  versionOf(provider: Provider): string | undefined;
}

export function factsIn<Kind extends Fact["kind"]>(
  request: MigrationRequest,
  kind: Kind,
): (Fact & { kind: Kind })[] {
  return request.surveys().flatMap((survey) => survey.facts(kind));
}

/** Whether the contract's `iconComponent` is what the provider's components were. */
export function isEmulated(request: MigrationRequest, provider: Provider): boolean {
  const emulated = emulatedBy(request.contract.emulate);
  if (emulated?.provider !== provider) return false;
  const version = request.versionOf(provider);
  return version === undefined || emulated.traits === traitsOf(provider, version);
}

export interface Drawn {
  node: TSESTree.Node;
  picture: Picture;
  choice: Choice;
  hasHalves?: boolean | undefined;
  /** Whether it is a component that only a contract with `emulate` in its config can make. */
  needsEmulation?: boolean | undefined;
  /** Whether it is a tag that gained nothing but what the export's name said. */
  isPlainTag?: boolean | undefined;
}

export interface Migration {
  /**
   * One edit for the whole file: imports, uses and new names depend on each other, and ESLint
   * applies only one of several fixes that overlap in each of its ten passes.
   */
  edit: Edit | undefined;
  /** The imports that lose uses, or go. */
  changed: ReadonlySet<ProviderImport>;
  /** What each rewritten use shows. */
  drawn: readonly Drawn[];
  /** What was rewritten, and that only a person can judge. */
  remarks: readonly Fact[];
  /** The uses that stay, with the reason where the engine has one. */
  left: readonly { use: ProviderUse; reason: string | undefined }[];
}

/** Finds the uses of a file's imports, unless nothing in the file can be rewritten. */
export function prepareMigration(
  parsed: ParsedFile,
  imports: readonly ProviderImport[],
): MigratedFile | undefined {
  const movable = imports.filter(declarationOf);
  const sample = movable[0] && declarationOf(movable[0]);
  const { filename } = parsed;
  if (!sample || !SCRIPT_FILE.test(filename) || DECLARATION_FILE.test(filename)) return undefined;
  const file = describeFile(parsed, sample);
  return { file, uses: new Map(movable.map((from) => [from, usesOf(file, from)])) };
}
