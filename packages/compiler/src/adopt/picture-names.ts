import type { Contract as Manifest } from "@icon-contract/contracts/parse-contract";
import { chooseFor, type Choice, type Picture } from "@icon-contract/codemod/target";
import { glyphOf } from "@icon-contract/providers/descriptors";
import {
  matchGlyph,
  namesMeaning,
  nearReplacement,
  type Replacement,
} from "@icon-contract/providers/match-glyph";
import type { Glyph } from "@icon-contract/providers/provider";
import type { ArtworkSource } from "../model/contract.js";
import type { AdoptedName } from "./adoption.js";

export function glyphKey({ provider, id, drawnFor }: Glyph): string {
  return `${provider.title} ${id} ${drawnFor ?? ""}`;
}

/** For a picture that the first reading of the app did not ask a name for. */
export const NOT_ASKED = "It was added while adopt ran. Run it again.";

/** Which name draws each glyph, from the contract and from what is being added to it. */
export class PictureNames {
  /** The source of each new or extended definition, by name. */
  readonly definitions = new Map<string, string>();
  /** The sources of the artwork in those definitions. */
  readonly sources: ArtworkSource[] = [];
  readonly statuses = new Map<string, AdoptedName["status"]>();
  /** Each new pair whose regular drawing an older name has, with that name. */
  readonly repeated = new Map<string, string>();
  readonly #contract: Manifest;
  readonly #near: boolean;
  readonly #extensible: ReadonlySet<string>;
  readonly #added = new Map<string, Replacement[]>();
  readonly #failures = new Map<string, string>();
  /** The glyph that each name and variant stands for, at any size. */
  readonly #claims = new Map<string, string>();

  /** An `extensible` name gets a missing size, rather than scaling another. */
  constructor(contract: Manifest, near: boolean, extensible: ReadonlySet<string>) {
    this.#extensible = extensible;
    this.#contract = contract;
    this.#near = near;
  }

  choose(picture: Picture): Choice | undefined {
    return chooseFor(picture, (glyph) => this.#replacementsFor(glyph), false);
  }

  /** Why a picture has no name. */
  failureOf({ glyph, active }: Picture): string {
    const failures = [glyph, active].map((it) => it && this.#failures.get(glyphKey(it)));
    return failures.find(Boolean) ?? NOT_ASKED;
  }

  add(glyph: Glyph, replacement: Replacement): void {
    this.#added.set(glyphKey(glyph), [...(this.#added.get(glyphKey(glyph)) ?? []), replacement]);
  }

  fail(glyph: Glyph, reason: string): void {
    this.#failures.set(glyphKey(glyph), reason);
  }

  /** Gives glyphs the contract's picture for their meaning, while no other picture has that. */
  acceptNear(glyphs: readonly Glyph[]): void {
    const claim = (glyph: Glyph, { name, variant }: Replacement): boolean => {
      const [slot, picture] = [
        `${name} ${variant}`,
        `${glyph.provider.title} ${glyph.scalableId ?? glyph.id}`,
      ];
      if (!this.#claims.has(slot)) this.#claims.set(slot, picture);
      return this.#claims.get(slot) === picture;
    };
    const unnamed = glyphs.filter(
      (glyph) => this.#replacementsFor(glyph).map((it) => claim(glyph, it)).length === 0,
    );
    for (const glyph of unnamed) {
      const icons = namesMeaning(this.#contract, glyph).flatMap(
        (name) => this.#contract.icons.get(name) ?? [],
      );
      const replacement = icons
        .map((icon) => nearReplacement(icon, glyph))
        .find((it) => claim(glyph, it));
      if (replacement && this.#replacementsFor(glyph).length === 0) this.add(glyph, replacement);
    }
  }

  #replacementsFor(glyph: Glyph): Replacement[] {
    const drawn = matchGlyph(this.#contract, glyph).same.filter(
      (it) =>
        it.likeness === "same" ||
        this.#near ||
        (!this.#extensible.has(it.name) && this.#isScalable(it)),
    );
    const added = this.#added.get(glyphKey(glyph)) ?? [];
    const all = [...drawn, ...added];
    // A name that has just gained sizes says so only in what was added.
    return all.map((it) => ({
      ...it,
      hasSizes: all.some((b) => b.name === it.name && b.hasSizes),
    }));
  }

  /** Whether a name has the drawing that its provider made for use at any size. */
  #isScalable({ name, variant }: Replacement): boolean {
    const source = this.#contract.icons.get(name)?.[variant];
    return source !== undefined && !glyphOf(source, source.exports[0])?.scalableId;
  }
}
