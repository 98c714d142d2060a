import type { CatalogEntry } from "./catalog-entry.js";
import { iconCatalog } from "./icon-catalog.js";
import { RANK, rankWord, rankWordOrSlip } from "./rank-word.js";
import { searchWords } from "./search-words.js";
import { toSearchable, type Searchable } from "./searchable.js";

const FILLERS = new Set("a an and can for icon icons of or symbol the to with".split(" "));

/** What a word costs an icon that lacks it: a little more than the weakest match. */
const MISSING_WORD = RANK.meaningPrefix + 1;

let searchables: Searchable[] | undefined;

/** Words that match apart never beat a name or keyword that is the whole query. */
function combine(ranks: number[]): number {
  // A missing word costs less the later it comes, so "close window" is first of all `close`.
  const costs = ranks.map((rank, place) => Math.min(rank, MISSING_WORD + 0.01 / (place + 1)));
  const mean = costs.reduce((sum, cost) => sum + cost) / costs.length;
  return mean + (ranks.length > 1 ? RANK.nameWord : 0);
}

function rankQuery(icons: Searchable[], words: string[]): number[] {
  const telling = words.filter((word) => !FILLERS.has(word));
  const terms = [...new Set(telling.length > 0 ? telling : words)];
  const byTerm = terms.map((term) => rankWordOrSlip(icons, term));
  const matches = rankWord(icons, words.join("")).map((whole, icon) => ({
    whole,
    apart: byTerm.map((ranks) => ranks[icon] ?? RANK.none),
  }));

  // More words narrow the results, unless that would leave only what a sentence happens to mention.
  const hasGoodMatch = matches.some(
    ({ whole, apart }) => Math.min(whole, Math.max(...apart)) < RANK.category,
  );
  return matches.map(({ whole, apart }) => {
    const hasEveryWord = !apart.includes(RANK.none);
    const standsIn = !hasGoodMatch && Math.min(...apart) < RANK.keywordWord;
    return Math.min(whole, hasEveryWord || standsIn ? combine(apart) : RANK.none);
  });
}

/**
 * The entries that match a query, best first: a name or former name in any spelling, then keywords,
 * words of the name, prefixes and the meaning. Word endings and one-letter slips are forgiven. When
 * no name or keywords cover every word, entries that match some of them are included. A blank query
 * gives every entry.
 *
 * @example
 * searchIcons("trash")[0]?.name; // "delete"
 */
export function searchIcons(query: string): CatalogEntry[] {
  if (query.trim() === "") return [...iconCatalog];
  const words = searchWords(query);
  if (words.length === 0) return iconCatalog.filter((icon) => icon.keywords.includes(query.trim()));

  const ranks = rankQuery((searchables ??= iconCatalog.map(toSearchable)), words);
  return iconCatalog
    .map((entry, index) => ({ entry, rank: ranks[index] ?? RANK.none }))
    .filter(({ rank }) => rank < RANK.none)
    .sort((a, b) => a.rank - b.rank || a.entry.name.length - b.entry.name.length)
    .map(({ entry }) => entry);
}
