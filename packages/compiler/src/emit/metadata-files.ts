import {
  MANIFEST_FORMAT,
  type Manifest,
  type ManifestIcon,
} from "@icon-contract/contracts/manifest";
import { mapSizes } from "../model/drawings.js";
import { nameSchema } from "./name-schema.js";
import {
  formerNamePairs,
  formerSince,
  isDraft,
  type CompiledIcon,
  type Contract,
  type SizedArtwork,
} from "../model/contract.js";
import { dataModule } from "./data-module.js";
import type { OutputFiles } from "./output-files.js";

function catalogTypes({ categories }: Contract): string {
  return `import type { CatalogEntry } from "../src/catalog/catalog-entry.js";
export const catalogData: readonly CatalogEntry[];
export const iconCategories: readonly ${JSON.stringify(categories)};
export type IconCategory = (typeof iconCategories)[number];
`;
}

function catalogEntry(icon: CompiledIcon): Omit<ManifestIcon, "source" | "equivalents"> {
  return {
    name: icon.name,
    meaning: icon.meaning,
    category: icon.category,
    keywords: icon.keywords,
    since: icon.since,
    mirror: icon.mirror,
    filled: icon.filled !== undefined,
    multicolor: [icon.regular, icon.filled].some((artwork) => artwork?.drawing.multicolor),
    formerNames: icon.formerNames,
    ...(isDraft(icon) && { draft: true }),
  };
}

function sourcesOf({ regular, filled }: SizedArtwork): ManifestIcon["source"] {
  return { regular: regular?.source, filled: filled?.source };
}

/** The contract as `contract.json` gives it. What a contract does not use is left out. */
export function manifestOf(contract: Contract): Manifest {
  const { parents, subsets, nameProps } = contract;
  return {
    formatVersion: MANIFEST_FORMAT,
    contractVersion: contract.version,
    runtimeVersion: contract.runtimeVersion ?? contract.version,
    extends: parents.length > 0 ? parents : undefined,
    canvas: contract.canvas,
    emulate: contract.emulate,
    categories: contract.categories,
    icons: contract.icons.map((icon) => ({
      ...catalogEntry(icon),
      formerSince: icon.formerNames.length > 0 ? formerSince(contract, icon) : undefined,
      deprecated: icon.deprecated,
      picture: icon.picture,
      spellings: icon.spellings?.length ? icon.spellings : undefined,
      source: sourcesOf(icon),
      sizes: mapSizes(icon.sizes, sourcesOf),
      equivalents: icon.equivalents,
    })),
    formerNames: Object.fromEntries(formerNamePairs(contract)),
    subsets: Object.keys(subsets).length > 0 ? subsets : undefined,
    nameProps: Object.keys(nameProps).length > 0 ? nameProps : undefined,
  };
}

/** What describes the names: `contract.json`, `schema.json` and the data of `./catalog`. */
export function metadataFiles(contract: Contract): OutputFiles {
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  const entries = contract.icons.map((icon) => `  ${JSON.stringify(catalogEntry(icon))},\n`);
  return [
    ["dist/contract.json", json(manifestOf(contract))],
    ["dist/schema.json", nameSchema(contract.icons, "IconName", `contract ${contract.version}`)],
    ...Object.entries(contract.translations).map(([locale, entries]): OutputFiles[number] => [
      `dist/translations/${locale}.json`,
      json(entries),
    ]),
    ...dataModule(
      "generated/catalog-data",
      {
        catalogData: `[\n${entries.join("")}]`,
        iconCategories: JSON.stringify(contract.categories),
      },
      catalogTypes(contract),
    ),
  ];
}
