export { iconCategories, type IconCategory } from "../../generated/catalog-data.js";
