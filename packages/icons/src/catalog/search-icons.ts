import type { CatalogEntry } from "./catalog-entry.js";
import { iconCatalog } from "./icon-catalog.js";
import { isSameWord, searchWords } from "./search-words.js";

/** Lower is better. Fractions order matches within a rank. */
const RANK = {
  name: 0,
  pluralName: 1,
  keyword: 2,
  nameWord: 3,
  keywordWord: 4,
  namePrefix: 5,
  keywordPrefix: 6,
  category: 7,
  meaningWord: 8,
  meaningPrefix: 9,
  none: Infinity,
};

/** Shorter prefixes would match nearly every sentence. */
const MIN_MEANING_PREFIX = 3;

const FILLERS = new Set("a an and can for icon icons of or symbol the to with".split(" "));

/** An entry's text. Whole names and keywords have no separators, so "logout" meets "log out". */
interface Searchable {
  entry: CatalogEntry;
  names: string[];
  nameWords: string[];
  keywords: string[];
  keywordWords: string[];
  meaningWords: string[];
}

let searchables: Searchable[] | undefined;

function toSearchable(entry: CatalogEntry): Searchable {
  const names = [entry.name, ...entry.formerNames].map(searchWords);
  const keywords = entry.keywords.map(searchWords);
  return {
    entry,
    names: names.map((words) => words.join("")),
    nameWords: names.flat(),
    keywords: keywords.map((words) => words.join("")),
    keywordWords: keywords.flat(),
    meaningWords: searchWords(entry.meaning),
  };
}

/** An earlier text is a better match: definitions put their most telling keywords first. */
function rankIn(texts: string[], matches: (text: string) => boolean, rank: number): number {
  const position = texts.findIndex(matches);
  return position < 0 ? RANK.none : rank + position / (position + 10);
}

function rankTerm(icon: Searchable, term: string): number {
  const equals = (text: string): boolean => isSameWord(text, term);
  const starts = (text: string): boolean => text.startsWith(term);
  return Math.min(
    rankIn(icon.names, (name) => name === term, RANK.name),
    rankIn(icon.names, equals, RANK.pluralName),
    rankIn(icon.keywords, equals, RANK.keyword),
    rankIn(icon.nameWords, equals, RANK.nameWord),
    rankIn(icon.keywordWords, equals, RANK.keywordWord),
    rankIn([...icon.names, ...icon.nameWords], starts, RANK.namePrefix),
    rankIn([...icon.keywords, ...icon.keywordWords], starts, RANK.keywordPrefix),
    rankIn([icon.entry.category], equals, RANK.category),
    rankIn(icon.meaningWords, equals, RANK.meaningWord),
    term.length < MIN_MEANING_PREFIX
      ? RANK.none
      : rankIn(icon.meaningWords, starts, RANK.meaningPrefix),
  );
}

function rankQuery(icon: Searchable, phrase: string, terms: string[]): number {
  let total = 0;
  for (const term of terms) {
    // Words that match apart never beat a name or keyword that is the whole query.
    total += rankTerm(icon, term) + (terms.length > 1 ? RANK.nameWord : 0);
    if (total === RANK.none) break;
  }
  return Math.min(rankTerm(icon, phrase), total / terms.length);
}

/**
 * The entries that match every word of a query, best first: a name or former name in any spelling,
 * then keywords, words of the name, prefixes and the meaning. A blank query gives every entry.
 *
 * @example
 * searchIcons("trash")[0]?.name; // "delete"
 */
export function searchIcons(query: string): CatalogEntry[] {
  if (query.trim() === "") return [...iconCatalog];
  const words = searchWords(query);
  if (words.length === 0) return iconCatalog.filter((icon) => icon.keywords.includes(query.trim()));

  const phrase = words.join("");
  const telling = words.filter((word) => !FILLERS.has(word));
  const terms = [...new Set(telling.length > 0 ? telling : words)];
  return (searchables ??= iconCatalog.map(toSearchable))
    .map((icon) => ({ entry: icon.entry, rank: rankQuery(icon, phrase, terms) }))
    .filter(({ rank }) => rank < RANK.none)
    .sort((a, b) => a.rank - b.rank || a.entry.name.length - b.entry.name.length)
    .map(({ entry }) => entry);
}
