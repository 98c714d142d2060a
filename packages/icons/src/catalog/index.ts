export type { CatalogEntry } from "./catalog-entry.js";
export { iconCatalog } from "./icon-catalog.js";
export { iconCategories, type IconCategory } from "./icon-categories.js";
export { searchIcons } from "./search-icons.js";
