import type { CatalogEntry } from "./catalog-entry.js";
import { createSearch } from "./create-search.js";
import { iconCatalog } from "./icon-catalog.js";

let search: ((query: string) => CatalogEntry[]) | undefined;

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
  return (search ??= createSearch(iconCatalog))(query);
}
