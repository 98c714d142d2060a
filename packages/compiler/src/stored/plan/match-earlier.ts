import type { Picture } from "../../pictures/picture-file.js";
import type { OfferedGlyph } from "../providers/offered-set.js";

/** The earlier picture of each glyph: the one with its id, or else with an id that is now an alias. */
export function matchEarlier(
  glyphs: readonly OfferedGlyph[],
  pictures: readonly Picture[],
): Map<OfferedGlyph, Picture> {
  const unmatched = new Map(pictures.map((picture) => [picture.id, picture]));
  const matches = new Map<OfferedGlyph, Picture>();
  const match = (glyph: OfferedGlyph, id: string): void => {
    const picture = matches.has(glyph) ? undefined : unmatched.get(id);
    if (picture && unmatched.delete(id)) matches.set(glyph, picture);
  };
  for (const glyph of glyphs) match(glyph, glyph.id);
  for (const glyph of glyphs) for (const id of glyph.ids) match(glyph, id);
  return matches;
}
