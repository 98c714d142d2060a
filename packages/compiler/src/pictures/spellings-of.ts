import type { Picture } from "./picture-file.js";

type Spelt = Pick<Picture, "ids" | "exports">;

/** Every way in which the provider and Iconify write a picture. */
export function providerSpellings({ ids, exports }: Spelt, prefix: string): string[] {
  return [...new Set([...ids, ...exports, ...ids.map((id) => `${prefix}:${id}`)])];
}

/** Those that `parseIconName` gives this picture for, besides its names. */
export function spellingsOf(picture: Picture, prefix: string): string[] {
  const others = new Set([picture.name, ...picture.formerNames, ...picture.withheld]);
  return providerSpellings(picture, prefix)
    .filter((spelling) => !others.has(spelling))
    .sort();
}
