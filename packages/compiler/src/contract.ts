import type { IconCategory } from "../../icons/src/catalog/icon-categories.js";
import type { Drawing } from "./drawing.js";

/** The export that a drawing was taken from. */
export interface ArtworkSource {
  package: string;
  export: string;
  /** Equivalents from the same package that draw exactly the same. */
  identical?: string[];
}

export interface CompiledArtwork {
  drawing: Drawing;
  /** Absent for the contract's own artwork. */
  source?: ArtworkSource;
}

export interface CompiledIcon {
  name: string;
  regular: CompiledArtwork;
  filled?: CompiledArtwork;
  meaning: string;
  category: IconCategory;
  keywords: string[];
  since: string;
  mirror: boolean;
  formerNames: string[];
  equivalents: Record<string, string[]>;
}

export interface Contract {
  version: string;
  /** Sorted by name. */
  icons: CompiledIcon[];
}

/** Every former name with its current one, sorted. */
export function formerNamePairs({ icons }: Contract): [former: string, current: string][] {
  return icons
    .flatMap((icon) => icon.formerNames.map((former): [string, string] => [former, icon.name]))
    .sort(([a], [b]) => (a < b ? -1 : 1));
}
