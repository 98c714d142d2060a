import { nameKey } from "@icon-contract/contracts/name-key";
import { importedName, type Glyph } from "@icon-contract/providers/provider";
import { isExpected } from "../messages/contract-error.js";
import { providerSpellings } from "../pictures/spellings-of.js";
import { offerSet } from "./providers/offer-set.js";
import type { OfferedSet } from "./providers/offered-set.js";

function offerIfAny(module: string, root: string): OfferedSet[] {
  try {
    return [offerSet(module, root)];
  } catch (error) {
    // Nothing can be imported from it later either.
    if (isExpected(error)) return [];
    throw error;
  }
}

/**
 * Tells whether a new name for `glyph` would clash with a later import of `modules`, whose icons the
 * app looks up by name. It would if the provider spells another of its glyphs so.
 */
export function laterClashes(
  root: string,
  modules: Iterable<string>,
): (name: string, glyph: Glyph) => boolean {
  const owners = new Map<string, { package: string; exports: string[] }[]>();
  for (const set of [...modules].flatMap((module) => offerIfAny(module, root))) {
    for (const glyph of set.glyphs) {
      for (const key of new Set(providerSpellings(glyph, set.prefix).map(nameKey))) {
        owners.set(key, [
          ...(owners.get(key) ?? []),
          { package: set.package, exports: glyph.exports },
        ]);
      }
    }
  }
  return (name, { provider, origin }) =>
    (owners.get(nameKey(name)) ?? []).some(
      (owner) =>
        !provider.packages.includes(owner.package) ||
        origin.props !== undefined ||
        !owner.exports.includes(importedName(origin.module, origin.exportName)),
    );
}
