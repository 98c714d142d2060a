import { nameKey } from "@icon-contract/contracts/name-key";
import type { Picture } from "../../pictures/picture-file.js";
import { providerSpellings } from "../../pictures/spellings-of.js";
import type { OfferedGlyph, OfferedSet } from "../providers/offered-set.js";
import { drawsSame } from "./draws-same.js";
import type { Owner, SpellingRegister } from "./spelling-register.js";

/** Spellings of a picture that stand for something else. */
export interface Clash {
  spellings: string[];
  /** The name that they give. Null if they are reserved, or the contract has removed them. */
  means: string | null;
  /** The name of the provider's picture. */
  picture: string;
}

/** Pictures whose ids differ only in where their words part. Each keeps its exact spellings. */
export type Twins = { id: string; name: string }[];

/** The picture's spellings that something else had first. */
export function rivalsOf(
  picture: Picture,
  prefix: string,
  register: SpellingRegister,
): (Owner & { spelling: string })[] {
  return providerSpellings(picture, prefix).flatMap((spelling) => {
    const rival = register.rivalOf(spelling, picture);
    return rival && rival.name !== picture.name ? [{ spelling, ...rival }] : [];
  });
}

/** Where a spelling that the provider has for `glyph` would draw another picture, or none. */
export function clashesOf(
  picture: Picture,
  glyph: OfferedGlyph | undefined,
  offered: OfferedSet,
  register: SpellingRegister,
): Clash[] {
  const rivals = rivalsOf(picture, offered.prefix, register).filter(
    ({ spelling, icon }) =>
      !drawsSame(icon, picture, offered) &&
      !(offered.hasMadeUpIds && picture.ids.includes(spelling)),
  );
  const moved = (glyph ? providerSpellings(glyph, offered.prefix) : []).flatMap((spelling) => {
    const owner = register.pictureOf(spelling);
    return owner && owner !== picture ? [{ spelling, name: owner.name }] : [];
  });
  const all = [...rivals, ...moved];
  return [...new Set(all.map(({ name }) => name))].map((means) => ({
    spellings: all.filter(({ name }) => name === means).map(({ spelling }) => spelling),
    means: means ?? null,
    picture: picture.name,
  }));
}

export function findTwins(pictures: readonly Picture[]): Twins[] {
  const byKey = new Map<string, Twins>();
  for (const { name, ids } of pictures) {
    for (const id of ids) {
      const group = byKey.get(nameKey(id)) ?? [];
      if (group.every((it) => it.name !== name)) byKey.set(nameKey(id), [...group, { id, name }]);
    }
  }
  return [...byKey.values()].filter(({ length }) => length > 1);
}
