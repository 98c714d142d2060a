import type { Contract as Manifest } from "@icon-contract/contracts/parse-contract";
import { nameKey } from "@icon-contract/contracts/name-key";
import { kebabCase } from "@icon-contract/providers/kebab-case";
import { namesMeaning } from "@icon-contract/providers/match-glyph";
import type { Glyph, Provider } from "@icon-contract/providers/provider";
import type { Contract } from "../model/contract.js";
import { nameProblem } from "../model/name-problem.js";
import { findUse } from "../snapshot/name-history.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { baseOf, type GlyphGroup } from "./group-glyphs.js";

// With room for a suffix within the longest name.
const MAX_STEM_LENGTH = 48;

/** Whether stored values may spell a name, and mean another picture than this glyph. */
export type IsReserved = (name: string, glyph: Glyph) => boolean;

function wordsOf({ stem }: Glyph, length = MAX_STEM_LENGTH): string {
  const words = kebabCase(stem).slice(0, length).replace(/-$/, "");
  return /^\d/.test(words) ? `symbol-${words}` : words;
}

/** The names that a group's own words give, best first. None holds a size. */
function draftNames(group: GlyphGroup): string[] {
  const { regular, filled } = baseOf(group);
  const { glyph } = regular;
  const stem = wordsOf(glyph);
  if (group.isMixed && filled) {
    const half = MAX_STEM_LENGTH / 2;
    if (filled.glyph.stem !== glyph.stem)
      return [`${wordsOf(glyph, half)}-or-${wordsOf(filled.glyph, half)}`];
    return [`${stem}-${kebabCase(glyph.qualifier ?? "inverse")}-toggle`];
  }
  if (glyph.isLogo && !/logo|brand/.test(stem)) return [`${stem}-logo`];
  return glyph.qualifier ? [stem, `${stem}-${kebabCase(glyph.qualifier)}`] : [stem];
}

/** Hands out each new name once. */
export class NameChooser {
  readonly #contract: Contract;
  readonly #snapshot: Snapshot;
  readonly #standard: Manifest;
  readonly #standardKeys: ReadonlySet<string>;
  readonly #given = new Set<string>();

  readonly #isReserved: IsReserved | undefined;

  constructor(contract: Contract, snapshot: Snapshot, standard: Manifest, isReserved?: IsReserved) {
    this.#isReserved = isReserved;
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
    const rank = (group: GlyphGroup): number => {
      const { glyph } = baseOf(group).regular;
      const icon = this.#standard.icons.get(namesMeaning(this.#standard, glyph)[0] ?? "");
      const listed = icon?.equivalents.get(glyph.provider.packages[0]) ?? [];
      const place = listed.findIndex((spelling) => glyph.spellings.includes(spelling));
      return group.isMixed ? Number.MAX_SAFE_INTEGER : place;
    };
    const ranks = new Map(groups.map((group) => [group, rank(group)]));
    const uses = new Map<Provider | undefined, number>();
    const providers = new Map(groups.map((it) => [it, baseOf(it).regular.glyph.provider]));
    const usesOf = (group: GlyphGroup): number => uses.get(providers.get(group)) ?? 0;
    for (const group of groups) uses.set(providers.get(group), usesOf(group) + group.uses);
    return groups.toSorted(
      (a, b) =>
        usesOf(b) - usesOf(a) || (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0) || b.uses - a.uses,
    );
  }

  /** The free standard name with the group's meaning, or else a free name from its own words. */
  choose(group: GlyphGroup): { name: string; isStandard: boolean } {
    const { regular, filled } = baseOf(group);
    const isFree = (name: string): boolean =>
      this.#isFree(name) && !this.#isReserved?.(name, regular.glyph);
    const meant = group.isMixed
      ? []
      : [regular, filled].flatMap((it) => (it ? namesMeaning(this.#standard, it.glyph) : []));
    const standard = meant.find(isFree);
    if (standard) return { name: standard, isStandard: true };

    const preferred = draftNames(group);
    const stem = wordsOf(regular.glyph);
    for (let number = 1; ; number++) {
      const name = [...preferred, number === 1 ? `${stem}-alt` : `${stem}-alt-${number}`].find(
        (it) => isFree(it) && !this.#standardKeys.has(nameKey(it)),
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
