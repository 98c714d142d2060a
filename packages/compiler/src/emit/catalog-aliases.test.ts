import { expect, test } from "vitest";
import { catalogAliases } from "./catalog-aliases.js";

test.each([
  ["house", ["Home", "HomeIcon", "House", "HouseIcon", "LucideHome", "home"], ["home"]],
  ["trash", ["LucideTrash2", "Trash2", "Trash2Icon", "lucide:trash", "trash-2"], ["trash-2"]],
  ["home", ["IconHome"], []],
])("of the spellings of %s, keeps those that say something new", (name, spellings, kept) => {
  expect(catalogAliases({ name, spellings })).toEqual(kept);
});
