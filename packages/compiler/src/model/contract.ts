import type { Canvas } from "@icon-contract/svg/canvas";
import type { Drawing } from "@icon-contract/svg/drawing";
import type { Runtime } from "./runtime.js";

/** The export that a drawing was taken from. */
export interface ArtworkSource {
  package: string;
  export: string;
  /** The module that has the export, where the package has several that tell glyphs apart. */
  module?: string;
  /** What the component was rendered with. */
  props?: Record<string, string | number | boolean>;
  /** Equivalents from the same package that draw exactly the same. */
  identical?: string[];
}

export interface CompiledArtwork {
  drawing: Drawing;
  /** Absent for the contract's own artwork. */
  source?: ArtworkSource;
  /** Whether it came compiled from the standard package, whose providers need not be installed. */
  inherited?: boolean;
  /** The `displayName` of the provider's component. */
  displayName?: string;
  /** Its SVG file, by path from the icons folder. */
  svg?: string;
  /** The colours that the artwork names, and that follow the text instead. */
  droppedColors?: string[];
  /** Those that stay, whatever the text's is. */
  keptColors?: string[];
  /** The width of the artwork's own box over its height. */
  aspectRatio?: number;
}

/** The drawings of one size. It has at least one of the two. */
export interface SizedArtwork {
  regular?: CompiledArtwork;
  filled?: CompiledArtwork;
}

export interface CompiledIcon {
  name: string;
  regular: CompiledArtwork;
  filled?: CompiledArtwork;
  /** Drawings for particular sizes, by pixels. */
  sizes?: Record<string, SizedArtwork>;
  /** Empty for a draft, and for a picture name. */
  meaning: string;
  category: string;
  keywords: string[];
  since: string;
  /** Whether a definition spells `since` out. Otherwise it follows from the snapshot. */
  hasSince?: boolean;
  mirror: boolean;
  formerNames: string[];
  /** The version that introduced each former name that has been released. */
  formerSince?: Record<string, string>;
  equivalents: Record<string, string[]>;
  /** Why the name should no longer be used. It still draws. */
  deprecated?: string;
  /** The package that a picture name was imported from. Such a name needs no meaning. */
  picture?: string;
  /** A provider's other ways to write the name, which backends may have stored. */
  spellings?: string[];
  /** Its definition, from the contract's folder. A standard name that is taken as it is has none. */
  file?: string;
  /** The name of the standard contract, or of the parent, that it takes anything from. */
  standard?: string;
}

/** What a name is called and found by in one language. */
export interface Translation {
  label?: string;
  keywords?: string[];
}

/** A provider's keys, each with the name that draws it, for code that looks icons up. */
export interface LookUpTables {
  prefix: string;
  /** The keys of `import * as`. */
  exportNames: Record<string, string>;
  /** The keys of its `icons` object. */
  listedNames: Record<string, string>;
  /** Its kebab-case names. */
  idNames: Record<string, string>;
}

export interface Contract {
  /** The package's name. */
  name: string;
  version: string;
  /** Sorted by name. */
  icons: CompiledIcon[];
  categories: string[];
  canvas?: Canvas;
  /** The provider whose components `iconComponent` stands in for. */
  emulate?: string;
  /** The current names of each subset, sorted. */
  subsets: Record<string, string[]>;
  /** For each subset, the version in which each released name joined it. */
  subsetSince: Record<string, Record<string, string>>;
  /** By locale, then by current name. */
  translations: Record<string, Record<string, Translation>>;
  /** The licence of each package whose artwork it holds, as Markdown. */
  notices: Record<string, string>;
  /** For each of the team's components, the props that take an icon name. */
  nameProps: Record<string, string[]>;
  /** By the entry under `./pictures/`. */
  lookUps: Record<string, LookUpTables>;
  runtime: Runtime;
  /** The version of the standard package that the run time is from. That one itself has none. */
  runtimeVersion?: string;
  /** The packages that it extends, the nearest first. The standard contract is not listed. */
  parents: string[];
  /** The version of the parent that it was compiled against. The standard contract has none. */
  standardVersion?: string;
  /** Where its names prevail over the standard contract's, a sentence each. */
  departures: string[];
}

export function isDraft({ meaning, picture }: CompiledIcon): boolean {
  return meaning === "" && picture === undefined;
}

export function byName(a: { name: string }, b: { name: string }): number {
  return a.name < b.name ? -1 : 1;
}

/** Every former name with its current one, sorted. */
export function formerNamePairs({
  icons,
}: Pick<Contract, "icons">): [former: string, current: string][] {
  return icons
    .flatMap((icon) => icon.formerNames.map((former): [string, string] => [former, icon.name]))
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

/** An icon's current name, then its former ones. */
export function namesOf({ name, formerNames }: CompiledIcon): string[] {
  return [name, ...formerNames];
}

/** Each current and former name, with the current name that it stands for. */
export function currentNames(icons: readonly CompiledIcon[]): Map<string, string> {
  return new Map(icons.flatMap((icon) => namesOf(icon).map((name) => [name, icon.name])));
}

/** The fields of `over`, and those of `under` that it leaves out. */
export function mergeTranslation(under?: Translation, over?: Translation): Translation {
  return { label: over?.label ?? under?.label, keywords: over?.keywords ?? under?.keywords };
}

/** The version in which a name joined a subset. */
export function subsetSince(contract: Contract, subset: string, name: string): string {
  return contract.subsetSince[subset]?.[name] ?? contract.version;
}

/** The version that introduced each of an icon's former names. */
export function formerSince(contract: Contract, icon: CompiledIcon): Record<string, string> {
  return Object.fromEntries(
    icon.formerNames.map((name) => [name, icon.formerSince?.[name] ?? contract.version]),
  );
}
