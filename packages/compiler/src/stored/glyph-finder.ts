import { nameFinder } from "@icon-contract/contracts/look-up-name";
import { providerSpellings } from "../pictures/spellings-of.js";
import type { OfferedSet } from "./providers/offered-set.js";

/** Gives the id of the glyph that a provider means by a stored value, in any of its spellings. */
export function glyphFinder({ glyphs, prefix }: OfferedSet): (value: string) => string | undefined {
  const find = nameFinder(
    glyphs.map((glyph) => ({
      name: glyph.id,
      formerNames: [],
      spellings: providerSpellings(glyph, prefix),
    })),
  );
  return (value) => find(value).current;
}
