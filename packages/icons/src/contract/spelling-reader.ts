import { nameKey } from "./name-key.js";
import type { SpellingReader } from "./name-parser.js";
import { unpackSpellings, type PackedSpellings } from "./unpack-spellings.js";

/**
 * Reads the spellings of picture names. Only a contract that has some imports this.
 *
 * Two pictures may differ only in where their words part, as `LetterS` and `Letters` do. So the
 * exact spelling is tried first, then the same words in kebab-case, and only then the letters alone.
 */
export function spellingReader<Name extends string>(
  names: readonly Name[],
  packed: PackedSpellings,
): SpellingReader<Name> {
  let exact: Map<string, Name | undefined> | undefined;
  let byKey: Map<string, Name | undefined> | undefined;
  return (text, named) => {
    // A page that only meets exact names never unpacks the spellings.
    if (named === text) return named;
    exact ??= new Map(unpackSpellings(names, packed));
    const words = text.split(/[-_ ]/).map(nameKey).join("-");
    for (const spelling of [text, words]) if (exact.has(spelling)) return exact.get(spelling);
    if (named) return named;
    byKey ??= new Map([...exact].filter(([, it]) => it).map(([it, name]) => [nameKey(it), name]));
    return byKey.get(nameKey(text));
  };
}
