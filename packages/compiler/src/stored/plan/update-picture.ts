import type { Picture } from "../../pictures/picture-file.js";
import type { OfferedGlyph, PictureArtwork } from "../providers/offered-set.js";
import type { SpellingRegister } from "./spelling-register.js";

/** A picture that has no name or spelling yet. */
export function blankPicture({ id }: OfferedGlyph, artwork: PictureArtwork): Picture {
  const lists = { formerNames: [], ids: [], exports: [], listed: [], withheld: [], keywords: [] };
  return { name: "", id, ...lists, ...artwork };
}

export function looksSame(a: PictureArtwork, b: PictureArtwork): boolean {
  const look = ({ regular, filled, sizes = {}, mirror = false }: PictureArtwork): string =>
    JSON.stringify([mirror, [regular, filled, ...Object.values(sizes)].map((it) => it?.shapes)]);
  return look(a) === look(b);
}

/**
 * Gives a picture what the provider has for it now. It loses no spelling, and gains none that the
 * provider has moved over from another picture.
 */
export function updatePicture(
  picture: Picture,
  glyph: OfferedGlyph,
  artwork: PictureArtwork,
  register: SpellingRegister,
): void {
  const isOwn = (spelling: string): boolean =>
    (register.pictureOf(spelling) ?? picture) === picture;
  for (const field of ["ids", "exports", "listed"] as const) {
    picture[field] = [...new Set([...glyph[field].filter(isOwn), ...picture[field]])];
  }
  const [source] = glyph.exports;
  picture.id = glyph.id;
  picture.export = glyph.export ?? (source === picture.exports[0] ? undefined : source);
  picture.props = glyph.props;
  // Tags come from another package, which may no longer be installed.
  picture.category = glyph.category ?? picture.category;
  if (glyph.keywords.length > 0) picture.keywords = glyph.keywords;
  const { regular, filled, sizes, mirror } = artwork;
  Object.assign(picture, { regular, filled, sizes, mirror });
  register.addSpellings(picture);
}
