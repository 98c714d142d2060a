import { searchWords } from "./search-words.js";

/** What a search reads of a name. */
export interface SearchEntry {
  readonly name: string;
  readonly formerNames?: readonly string[];
  readonly spellings?: readonly string[];
  readonly keywords?: readonly string[];
  readonly category?: string;
  readonly meaning?: string;
}

/** Lower is better. Fractions order matches within a rank. */
export const RANK = {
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
};

/** One entry's use of a word, with how well the whole word and its start stand for that entry. */
export type WordUse = [entry: number, rank: number, prefixRank: number];

/** Every word of the entries, so that a keystroke compares each once however many entries have it. */
export type WordIndex = Map<string, WordUse[]>;

/** An earlier text is a better match: definitions put their most telling keywords first. */
const lateness = (position: number): number => position / (position + 10);

export function indexWords(entries: readonly SearchEntry[]): WordIndex {
  const index: WordIndex = new Map();
  entries.forEach((texts, entry) => {
    const { name, formerNames = [], spellings = [], keywords = [], category, meaning } = texts;
    function add(words: string[], rank: number, prefixRank: number, before = 0): void {
      words.forEach((word, at) => {
        const uses = index.get(word) ?? [];
        uses.push([entry, rank + lateness(at), prefixRank + lateness(before + at)]);
        index.set(word, uses);
      });
    }
    // Whole phrases have no separators, so "logout" meets "log out".
    function addPhrases(
      list: readonly string[],
      rank: number,
      wordRank: number,
      prefixRank: number,
    ): void {
      const phrases = list.map(searchWords);
      add(
        phrases.map((words) => words.join("")),
        rank,
        prefixRank,
      );
      add(phrases.flat(), wordRank, prefixRank, phrases.length);
    }
    addPhrases([name, ...formerNames, ...spellings], RANK.name, RANK.nameWord, RANK.namePrefix);
    addPhrases(keywords, RANK.keyword, RANK.keywordWord, RANK.keywordPrefix);
    add(searchWords(category ?? ""), RANK.category, Infinity);
    add(searchWords(meaning ?? ""), RANK.meaningWord, RANK.meaningPrefix);
  });
  return index;
}
