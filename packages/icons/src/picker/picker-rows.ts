import type { CurrentIconName, IconName } from "../../icon-names.generated.js";

/** What the compiler tells the picker of a name. The rows are in the order of `iconNames`. */
export type PickerRow = readonly [
  /** A position in `categories`, or -1 for a deprecated name. */
  category: number,
  /** The module that holds the glyph, beside those of its neighbours in the picker. */
  page: number,
  since: string,
  /** The newest comes first. */
  formerNames?: readonly (readonly [name: IconName, since: string])[],
];

export interface PickerSubset {
  /** Each member, with the version in which it joined. */
  since: readonly (readonly [name: CurrentIconName, version: string])[];
  /** A module with just these glyphs. */
  page?: number;
}
