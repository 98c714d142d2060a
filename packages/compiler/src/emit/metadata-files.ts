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
import type { OutputFiles } from "./output-files.js";

function sourcesOf({ regular, filled }: SizedArtwork): ManifestIcon["source"] {
  return { regular: regular?.source, filled: filled?.source };
}

function manifestIcon(contract: Contract, icon: CompiledIcon): ManifestIcon {
  return {
    name: icon.name,
    meaning: icon.meaning,
    category: icon.category,
    keywords: icon.keywords,
    since: icon.since,
    mirror: icon.mirror,
    filled: icon.filled !== undefined,
    multicolor: [icon, ...Object.values(icon.sizes ?? {})].some(
      ({ regular, filled }) => regular?.drawing.multicolor || filled?.drawing.multicolor,
    ),
    formerNames: icon.formerNames,
    formerSince: icon.formerNames.length > 0 ? formerSince(contract, icon) : undefined,
    draft: isDraft(icon) || undefined,
    deprecated: icon.deprecated,
    picture: icon.picture,
    spellings: icon.spellings?.length ? icon.spellings : undefined,
    source: sourcesOf(icon),
    sizes: mapSizes(icon.sizes, sourcesOf),
    equivalents: icon.equivalents,
  };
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
    icons: contract.icons.map((icon) => manifestIcon(contract, icon)),
    formerNames: Object.fromEntries(formerNamePairs(contract)),
    subsets: Object.keys(subsets).length > 0 ? subsets : undefined,
    nameProps: Object.keys(nameProps).length > 0 ? nameProps : undefined,
  };
}

/** What describes the names: `contract.json`, `schema.json` and the translations. */
export function metadataFiles(contract: Contract): OutputFiles {
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  return [
    ["dist/contract.json", json(manifestOf(contract))],
    ["dist/schema.json", nameSchema(contract.icons, "IconName", `contract ${contract.version}`)],
    ...Object.entries(contract.translations).map(([locale, entries]): OutputFiles[number] => [
      `dist/translations/${locale}.json`,
      json(entries),
    ]),
  ];
}
