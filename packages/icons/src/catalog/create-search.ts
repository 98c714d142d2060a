import { rankWord, rankWordOrSlip, type Ranks } from "./rank-word.js";
import { searchWords } from "./search-words.js";
import { indexWords, RANK, type SearchEntry, type WordIndex } from "./word-index.js";

const FILLERS = new Set("a an and can for icon icons of or symbol the to with".split(" "));

/** What a word costs an entry that lacks it: a little more than the weakest match. */
const MISSING_WORD = RANK.meaningPrefix + 1;

/** A pasted paragraph must not hold up the page. */
const MOST_TERMS = 12;

/** Words that match apart never beat a name or keyword that is the whole query. */
function combine(ranks: number[]): number {
  // A missing word costs less the later it comes, so "close window" is first of all `close`.
  const costs = ranks.map((rank, place) => Math.min(rank, MISSING_WORD + 0.01 / (place + 1)));
  const mean = costs.reduce((sum, cost) => sum + cost) / costs.length;
  return mean + (ranks.length > 1 ? RANK.nameWord : 0);
}

function rankQuery(index: WordIndex, words: string[]): Ranks {
  if (words.length === 1) return rankWordOrSlip(index, words.join(""));
  const telling = words.filter((word) => !FILLERS.has(word));
  const terms = [...new Set(telling.length > 0 ? telling : words)].slice(0, MOST_TERMS);
  const byTerm = terms.map((term) => rankWordOrSlip(index, term));
  const ranks = rankWord(index, words.join(""));
  const matches = [...new Set(byTerm.flatMap((it) => [...it.keys()]))].map(
    (entry) => [entry, byTerm.map((it) => it.get(entry) ?? Infinity)] as const,
  );

  // More words narrow the results, unless that would leave only what a sentence happens to mention.
  const hasGoodMatch =
    [...ranks.values()].some((rank) => rank < RANK.category) ||
    matches.some(([, apart]) => Math.max(...apart) < RANK.category);
  for (const [entry, apart] of matches) {
    const standsIn = !hasGoodMatch && Math.min(...apart) < RANK.keywordWord;
    if (standsIn || !apart.includes(Infinity)) {
      ranks.set(entry, Math.min(ranks.get(entry) ?? Infinity, combine(apart)));
    }
  }
  return ranks;
}

/**
 * Indexes the entries, and gives a function from a query to those that match it, best first. It
 * knows no contract, so the catalog, the picker and the compiler all rank alike.
 */
export function createSearch<Entry extends SearchEntry>(
  entries: readonly Entry[],
): (query: string) => Entry[] {
  const index = indexWords(entries);
  return (query) => {
    const text = query.trim();
    const words = searchWords(text);
    if (words.length === 0) return entries.filter((it) => !text || it.keywords?.includes(text));

    const length = (entry: number): number => entries[entry]?.name.length ?? 0;
    return [...rankQuery(index, words)]
      .sort((a, b) => a[1] - b[1] || length(a[0]) - length(b[0]) || a[0] - b[0])
      .map((match) => entries[match[0]])
      .filter((entry) => entry !== undefined);
  };
}
