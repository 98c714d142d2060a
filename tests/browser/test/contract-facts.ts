import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

export const { icons } = require("@icon-contract/icons/contract.json");

function svgFile(name) {
  return readFileSync(require.resolve(`@icon-contract/icons/svg/${name}.svg`), "utf8");
}

/** What `drawn()` gives for an icon's regular glyph. */
export function outline(name) {
  return [...svgFile(name).matchAll(/ d="([^"]+)"/g)].map(([, d]) => d).join();
}

export const gradientIcon = icons.find(({ name }) => svgFile(name).includes("Gradient")).name;
export const strokedIcon = icons.find(
  ({ source }) => source.regular?.package === "lucide-react",
).name;
