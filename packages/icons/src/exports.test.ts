import { expect, it } from "vitest";

const CONTRACT = ["contractVersion", "iconNames", "isIconName", "parseIconName"];
const MAIN = [...CONTRACT, "Icon", "iconComponent", "iconNameOr", "onIconError", "preload"];
const PICKER = ["IconGrid", "IconPicker"];

it.each([
  ["index", MAIN],
  ["server", MAIN],
  ["react-server", MAIN],
  ["contract/index", CONTRACT],
  ["bundler", ["fromEndpoint", "fromPack", "setGlyphState"]],
  ["picker/index", PICKER],
  ["picker/server", PICKER],
  ["picker/react-server", PICKER],
  ["handler/index", ["handleGlyphRequest"]],
  ["catalog/index", ["iconCatalog", "iconCategories", "searchIcons"]],
])("%s exports its public surface and nothing else", async (entry, names) => {
  const built = await import(new URL(`../dist/esm/src/${entry}.js`, import.meta.url).href);
  expect(Object.keys(built).sort()).toEqual([...names].sort());
});
