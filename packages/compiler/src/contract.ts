import type { Drawing } from "./drawing.js";
import type { Runtime } from "./standard/standard-files.js";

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
  /** Its SVG file, by path from the icons folder. */
  svg?: string;
  /** The colours that the artwork names, and that follow the text instead. */
  droppedColors?: string[];
  /** Those that stay, whatever the text's is. */
  keptColors?: string[];
  /** The width of the artwork's own box over its height. */
  aspectRatio?: number;
}

export interface CompiledIcon {
  name: string;
  regular: CompiledArtwork;
  filled?: CompiledArtwork;
  /** Empty for a draft. */
  meaning: string;
  category: string;
  keywords: string[];
  since: string;
  /** Whether a definition spells `since` out. Otherwise it follows from the snapshot. */
  hasSince?: boolean;
  mirror: boolean;
  formerNames: string[];
  equivalents: Record<string, string[]>;
  /** Its definition, from the contract's folder. A standard name that is taken as it is has none. */
  file?: string;
  /** The standard name that it takes anything from. */
  standard?: string;
}

export interface Contract {
  /** The package's name. */
  name: string;
  version: string;
  /** Sorted by name. */
  icons: CompiledIcon[];
  categories: string[];
  /** The licence of each package whose artwork it holds, as Markdown. */
  notices: Record<string, string>;
  runtime: Runtime;
  /** The version of the standard contract that it was compiled against. That one itself has none. */
  standardVersion?: string;
  /** Where its names prevail over the standard contract's, a sentence each. */
  departures: string[];
}

export function isDraft({ meaning }: CompiledIcon): boolean {
  return meaning === "";
}

export function byName(a: { name: string }, b: { name: string }): number {
  return a.name < b.name ? -1 : 1;
}

/** Every former name with its current one, sorted. */
export function formerNamePairs({ icons }: Contract): [former: string, current: string][] {
  return icons
    .flatMap((icon) => icon.formerNames.map((former): [string, string] => [former, icon.name]))
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

/** An icon's current name, then its former ones. */
export function namesOf({ name, formerNames }: CompiledIcon): string[] {
  return [name, ...formerNames];
}
