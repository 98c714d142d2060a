import {
  MANIFEST_FORMAT,
  withGridMarks,
  type Manifest,
  type ManifestIcon,
  type ManifestSource,
} from "@icon-contract/contracts/manifest";
import { glyphOf } from "@icon-contract/providers/descriptors";
import { mapSizes } from "../model/drawings.js";
import { iconFacts } from "./icon-facts.js";
import { nameSchema } from "./name-schema.js";
import {
  formerNamePairs,
  formerSince,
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
    ...iconFacts(icon),
    formerSince: icon.formerNames.length > 0 ? formerSince(contract, icon) : undefined,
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

function isDrawnInLines(source: ManifestSource): boolean {
  const module = { package: source.package, path: source.module ?? source.package };
  return glyphOf(module, source.export, source.props)?.stroke !== undefined;
}

/** What describes the names: `contract.json`, `schema.json` and the translations. */
export function metadataFiles(contract: Contract): OutputFiles {
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  return [
    ["dist/contract.json", json(withGridMarks(manifestOf(contract), isDrawnInLines))],
    ["dist/schema.json", nameSchema(contract.icons, "IconName", `contract ${contract.version}`)],
    ...Object.entries(contract.translations).map(([locale, entries]): OutputFiles[number] => [
      `dist/translations/${locale}.json`,
      json(entries),
    ]),
  ];
}
