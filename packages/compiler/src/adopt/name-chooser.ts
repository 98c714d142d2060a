import type { Contract as Manifest } from "@icon-contract/contracts/parse-contract";
import { nameKey } from "@icon-contract/contracts/name-key";
import { kebabCase } from "@icon-contract/providers/kebab-case";
import { namesMeaning } from "@icon-contract/providers/match-glyph";
import type { Provider } from "@icon-contract/providers/provider";
import type { Contract } from "../model/contract.js";
import { nameProblem } from "../model/name-problem.js";
import { findUse } from "../snapshot/name-history.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import type { GlyphGroup } from "./group-glyphs.js";

// With room for a suffix within the longest name.
const MAX_STEM_LENGTH = 48;

/** Hands out each new name once. */
export class NameChooser {
  readonly #contract: Contract;
  readonly #snapshot: Snapshot;
  readonly #standard: Manifest;
  readonly #standardKeys: ReadonlySet<string>;
  readonly #given = new Set<string>();

  constructor(contract: Contract, snapshot: Snapshot, standard: Manifest) {
    this.#contract = contract;
    this.#snapshot = snapshot;
    this.#standard = standard;
    this.#standardKeys = new Set(
      [...standard.icons.keys(), ...standard.formerNames.keys()].map(nameKey),
    );
  }

  /**
   * The groups in the order in which they get to choose: the app's main provider first, and within
   * a provider the closest to a standard name.
   */
  inOrder(groups: readonly GlyphGroup[]): GlyphGroup[] {
    const rank = ({ regular: { glyph }, isMixed }: GlyphGroup): number => {
      const icon = this.#standard.icons.get(namesMeaning(this.#standard, glyph)[0] ?? "");
      const listed = icon?.equivalents.get(glyph.provider.packages[0]) ?? [];
      const place = listed.findIndex((spelling) => glyph.spellings.includes(spelling));
      return isMixed ? Number.MAX_SAFE_INTEGER : place;
    };
    const ranks = new Map(groups.map((group) => [group, rank(group)]));
    const uses = new Map<Provider, number>();
    const usesOf = ({ regular }: GlyphGroup): number => uses.get(regular.glyph.provider) ?? 0;
    for (const group of groups) uses.set(group.regular.glyph.provider, usesOf(group) + group.uses);
    return groups.toSorted(
      (a, b) =>
        usesOf(b) - usesOf(a) || (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0) || b.uses - a.uses,
    );
  }

  /** The free standard name with the group's meaning, or else a free name from its own words. */
  choose({ regular, filled, isMixed }: GlyphGroup): { name: string; isStandard: boolean } {
    const meant = isMixed
      ? []
      : [regular, filled].flatMap((it) => (it ? namesMeaning(this.#standard, it.glyph) : []));
    const standard = meant.find((name) => this.#isFree(name));
    if (standard) return { name: standard, isStandard: true };

    const words = kebabCase(regular.glyph.stem).slice(0, MAX_STEM_LENGTH).replace(/-$/, "");
    const stem = /^\d/.test(words) ? `symbol-${words}` : words;
    const qualifier = isMixed ? "pair" : regular.glyph.qualifier;
    const preferred = [
      ...(isMixed ? [] : [stem]),
      ...(qualifier ? [`${stem}-${kebabCase(qualifier)}`] : []),
    ];
    for (let number = 1; ; number++) {
      const name = [...preferred, number === 1 ? `${stem}-alt` : `${stem}-alt-${number}`].find(
        (it) => this.#isFree(it) && !this.#standardKeys.has(nameKey(it)),
      );
      if (name) return { name, isStandard: false };
    }
  }

  take(name: string): void {
    this.#given.add(nameKey(name));
  }

  #isFree(name: string): boolean {
    return (
      !this.#given.has(nameKey(name)) &&
      !nameProblem(name) &&
      !findUse(name, this.#contract, this.#snapshot)
    );
  }
}
