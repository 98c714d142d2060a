import { parseIconName } from "#contract";
import { iconCatalog, type CatalogEntry } from "#contract/catalog";

const byName = new Map<unknown, CatalogEntry>(iconCatalog.map((entry) => [entry.name, entry]));

/** The entry of a stored string in any spelling. */
export function entryOf(value: unknown): CatalogEntry | undefined {
  return byName.get(parseIconName(value));
}
