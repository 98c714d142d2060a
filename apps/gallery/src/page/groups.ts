import { iconCatalog, iconCategories, type CatalogEntry } from "#contract/catalog";

/** A draft is a name whose meaning nobody has written. */
export const isDraft = (entry: CatalogEntry): boolean => entry.meaning === "";

export const DRAFT_COUNT = iconCatalog.filter(isDraft).length;

/** A contract that takes only some standard names leaves most standard categories empty. */
export const USED_CATEGORIES = iconCategories.filter((category) =>
  iconCatalog.some((entry) => entry.category === category),
);
