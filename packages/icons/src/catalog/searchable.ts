import type { CatalogEntry } from "./catalog-entry.js";
import { searchWords } from "./search-words.js";

/** An entry's text. Whole names and keywords have no separators, so "logout" meets "log out". */
export interface Searchable {
  entry: CatalogEntry;
  names: string[];
  nameWords: string[];
  keywords: string[];
  keywordWords: string[];
  meaningWords: string[];
  /** All of the above and the category, each after a space. */
  allWords: string;
}

export function toSearchable(entry: CatalogEntry): Searchable {
  const names = [entry.name, ...entry.formerNames].map(searchWords);
  const keywords = entry.keywords.map(searchWords);
  const texts = {
    names: names.map((words) => words.join("")),
    nameWords: names.flat(),
    keywords: keywords.map((words) => words.join("")),
    keywordWords: keywords.flat(),
    meaningWords: searchWords(entry.meaning),
  };
  const allWords = ["", entry.category, ...Object.values(texts).flat()].join(" ");
  return { entry, ...texts, allWords };
}
