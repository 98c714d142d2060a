import type { CatalogEntry } from "../../../icons/src/catalog/catalog-entry.js";
import { formerNamePairs, type CompiledIcon, type Contract } from "../contract.js";
import type { OutputFiles } from "./output-files.js";

const MANIFEST_FORMAT = 1;

const CATALOG_TYPES = `import type { CatalogEntry } from "../src/catalog/catalog-entry.js";
export const catalogData: readonly CatalogEntry[];
`;

function catalogEntry(icon: CompiledIcon): Omit<CatalogEntry, "name"> & { name: string } {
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
  };
}

function manifest(contract: Contract): object {
  return {
    formatVersion: MANIFEST_FORMAT,
    contractVersion: contract.version,
    icons: contract.icons.map((icon) => ({
      ...catalogEntry(icon),
      source: { regular: icon.regular.source, filled: icon.filled?.source },
      equivalents: icon.equivalents,
    })),
    formerNames: Object.fromEntries(formerNamePairs(contract)),
  };
}

// Former names stay in the enum, so that stored values validate and generated constants remain.
function schema(contract: Contract): object {
  const pairs = formerNamePairs(contract);
  const deprecations = pairs.map(([former, current]) => `${former} (now ${current})`).join(", ");
  const summary = `An icon name of contract ${contract.version}.`;
  return {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    title: "IconName",
    description: deprecations ? `${summary} Deprecated: ${deprecations}.` : summary,
    type: "string",
    enum: [...contract.icons.map(({ name }) => name), ...pairs.map(([former]) => former)],
  };
}

/** What describes the names: `contract.json`, `schema.json` and the data of `./catalog`. */
export function metadataFiles(contract: Contract): OutputFiles {
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  const entries = contract.icons.map((icon) => `  ${JSON.stringify(catalogEntry(icon))},\n`);
  return [
    ["generated/assets/contract.json", json(manifest(contract))],
    ["generated/assets/schema.json", json(schema(contract))],
    ["generated/catalog-data.js", `export const catalogData = [\n${entries.join("")}];\n`],
    ["generated/catalog-data.d.ts", CATALOG_TYPES],
  ];
}
