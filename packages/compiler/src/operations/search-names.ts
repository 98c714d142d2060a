// The run time's own ranking, so that the command and `searchIcons` cannot disagree.
import { createSearch } from "../../../icons/src/catalog/create-search.js";
import { catalogAliases } from "../emit/catalog-aliases.js";
import type { CompiledIcon } from "../model/contract.js";

export type SearchResult = Pick<
  CompiledIcon,
  "name" | "meaning" | "category" | "keywords" | "formerNames" | "deprecated"
>;

/** The names that match some words, best first. */
export function searchNames(icons: readonly CompiledIcon[], words: string): SearchResult[] {
  const entries = icons.map((icon) => ({ ...icon, spellings: catalogAliases(icon) }));
  return createSearch(entries)(words).map((icon) => {
    const { name, meaning, category, keywords, formerNames, deprecated } = icon;
    return { name, meaning, category, keywords, formerNames, deprecated };
  });
}
