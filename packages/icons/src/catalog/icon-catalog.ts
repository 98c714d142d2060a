import { catalogData } from "../../generated/catalog-data.js";
import type { CatalogEntry } from "./catalog-entry.js";

/**
 * One entry per name, in the order of `iconNames`.
 *
 * @example
 * iconCatalog.filter((entry) => entry.category === "files");
 */
export const iconCatalog: readonly CatalogEntry[] = catalogData;
