import type { CompiledIcon, Contract } from "../model/contract.js";
import { dataModule } from "./data-module.js";
import { iconFacts } from "./icon-facts.js";
import type { OutputFiles } from "./output-files.js";
import { catalogAliases } from "./catalog-aliases.js";

function catalogTypes({ categories }: Contract): string {
  return `import type { CatalogEntry } from "../src/catalog/catalog-entry.js";
export const catalogData: readonly CatalogEntry[];
export const iconCategories: readonly ${JSON.stringify(categories)};
export type IconCategory = (typeof iconCategories)[number];
`;
}

function catalogEntry(icon: CompiledIcon): object {
  const sizes = Object.keys(icon.sizes ?? {}).map(Number);
  const spellings = catalogAliases(icon);
  return {
    ...iconFacts(icon),
    spellings: spellings.length > 0 ? spellings : undefined,
    sizes: sizes.length > 0 ? sizes : undefined,
  };
}

/** The data of `./catalog`. */
export function catalogData(contract: Contract): OutputFiles {
  const entries = contract.icons.map((icon) => `  ${JSON.stringify(catalogEntry(icon))},\n`);
  return dataModule(
    "generated/catalog-data",
    {
      catalogData: `[\n${entries.join("")}]`,
      iconCategories: JSON.stringify(contract.categories),
    },
    catalogTypes(contract),
  );
}
