import { nameKey } from "@icon-contract/contracts/name-key";
import { isExpected, messageOf } from "../../messages/contract-error.js";
import type { Progress } from "../../messages/progress.js";
import type { Contract } from "../../model/contract.js";
import type { Picture, PictureSet } from "../../pictures/picture-file.js";
import type { Snapshot } from "../../snapshot/snapshot.js";
import type { OfferedGlyph, OfferedSet, PictureArtwork } from "../providers/offered-set.js";
import { drawsSame } from "./draws-same.js";
import { clashesOf, findTwins, rivalsOf, type Clash, type Twins } from "./find-clashes.js";
import { freeName } from "./free-name.js";
import { matchEarlier } from "./match-earlier.js";
import { SpellingRegister } from "./spelling-register.js";
import { blankPicture, looksSame, updatePicture } from "./update-picture.js";

/** What an import does, by the names afterwards. */
export interface ImportChanges {
  added: string[];
  renamed: [from: string, to: string][];
  redrawn: string[];
  /** Pictures that the provider no longer has, and that stay. */
  kept: string[];
  twins: Twins[];
  clashes: Clash[];
  /** Glyphs that cannot be drawn. */
  failed: { id: string; reason: string }[];
}

export interface ImportRequest {
  offered: OfferedSet;
  /** From an earlier import, on the canvas of `offered`. The plan changes these pictures. */
  earlier: Pick<PictureSet, "pictures" | "removed">;
  /** Whether to add a glyph. Those that the contract already has are always brought up to date. */
  isWanted(glyph: OfferedGlyph): boolean;
  contract: Contract;
  snapshot: Snapshot;
  progress?: Progress | undefined;
}

function newGlyphs(
  request: ImportRequest,
  matches: ReadonlyMap<OfferedGlyph, Picture>,
): OfferedGlyph[] {
  const { offered, earlier, contract } = request;
  const removed = new Set(earlier.removed);
  const own = new Set(earlier.pictures.map(({ name }) => name));
  // A contract that extends another may have the picture from there.
  const inherited = new Set(
    contract.icons.flatMap(({ name, picture, spellings = [] }) =>
      picture === offered.package && !own.has(name) ? spellings : [],
    ),
  );
  return (
    offered.glyphs
      .filter((glyph) => !matches.has(glyph) && request.isWanted(glyph))
      .filter(({ ids }) => !ids.some((id) => removed.has(id)))
      .filter(({ id }) => !inherited.has(`${offered.prefix}:${id}`))
      // Of two that differ only in their hyphens, the one with fewer gets the name.
      .sort((a, b) => a.id.length - b.id.length)
  );
}

function drawAll(
  glyphs: readonly OfferedGlyph[],
  progress: Progress | undefined,
): { drawn: Map<OfferedGlyph, PictureArtwork>; failed: ImportChanges["failed"] } {
  const drawn = new Map<OfferedGlyph, PictureArtwork>();
  const failed: ImportChanges["failed"] = [];
  for (const [index, glyph] of glyphs.entries()) {
    try {
      drawn.set(glyph, glyph.draw());
    } catch (error) {
      if (!isExpected(error)) throw error;
      failed.push({ id: glyph.id, reason: messageOf(error).replace(/\s*\n\s*/g, " ") });
    }
    progress?.("Drawing glyphs", index + 1, glyphs.length);
  }
  return { drawn, failed };
}

/** Works out a provider's pictures after an import. No name or spelling changes its picture. */
export function planImport(request: ImportRequest): {
  pictures: Picture[];
  changes: ImportChanges;
} {
  const { offered, earlier, contract, snapshot, progress } = request;
  const register = new SpellingRegister(offered.prefix, earlier.pictures, contract, snapshot);
  const icons = new Map(contract.icons.map((icon) => [icon.name, icon]));
  const idKeys = new Set(earlier.pictures.flatMap(({ ids }) => ids.map(nameKey)));
  const matches = matchEarlier(offered.glyphs, earlier.pictures);
  const { drawn, failed } = drawAll([...matches.keys(), ...newGlyphs(request, matches)], progress);

  const glyphs = new Map([...matches].map(([glyph, picture]) => [picture, glyph]));
  const [added, moved, redrawn]: [Picture[], Picture[], Picture[]] = [[], [], []];
  for (const [glyph, artwork] of drawn) {
    const picture = matches.get(glyph) ?? blankPicture(glyph, artwork);
    if (!matches.has(glyph)) added.push(picture);
    if (!looksSame(picture, artwork)) redrawn.push(picture);
    // A name that the team has chosen, described or redrawn is the team's to rename.
    const isProviders = picture.name === picture.id && !icons.get(picture.name)?.file;
    if (isProviders && glyph.id !== picture.id) moved.push(picture);
    updatePicture(picture, glyph, artwork, register);
    glyphs.set(picture, glyph);
  }

  const renamed: ImportChanges["renamed"] = [];
  for (const picture of moved.filter((it) => register.isFree(it.id, it))) {
    renamed.push([picture.name, picture.id]);
    picture.formerNames.push(picture.name);
    register.addName((picture.name = picture.id), picture);
  }
  for (const picture of added) {
    // A definition of that name and glyph, such as `adopt` writes, becomes the picture's.
    const existing = icons.get(picture.id);
    const isDefined = existing?.file && !existing.picture && drawsSame(existing, picture, offered);
    const isTwin = idKeys.has(nameKey(picture.id));
    picture.name = isDefined ? picture.id : freeName(picture, offered.prefix, isTwin, register);
    idKeys.add(nameKey(picture.id));
    register.addName(picture.name, picture);
  }

  const pictures = [...earlier.pictures, ...added];
  for (const picture of pictures) {
    picture.withheld = rivalsOf(picture, offered.prefix, register).map(({ spelling }) => spelling);
  }
  const namesOf = (list: Picture[]): string[] => list.map(({ name }) => name).sort();
  return {
    pictures,
    changes: {
      added: namesOf(added),
      renamed,
      redrawn: namesOf(redrawn),
      kept: namesOf(pictures.filter((it) => !glyphs.has(it))),
      twins: findTwins(pictures),
      clashes: pictures
        .toSorted((a, b) => (a.id < b.id ? -1 : 1))
        .flatMap((it) => clashesOf(it, glyphs.get(it), offered, register)),
      failed,
    },
  };
}
