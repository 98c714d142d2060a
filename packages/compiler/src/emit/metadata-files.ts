import { formerNamePairs, isDraft, type CompiledIcon, type Contract } from "../model/contract.js";
import { dataModule } from "./data-module.js";
import type { OutputFiles } from "./output-files.js";

const MANIFEST_FORMAT = 1;

function catalogTypes({ categories }: Contract): string {
  return `import type { CatalogEntry } from "../src/catalog/catalog-entry.js";
export const catalogData: readonly CatalogEntry[];
export const iconCategories: readonly ${JSON.stringify(categories)};
export type IconCategory = (typeof iconCategories)[number];
`;
}

function catalogEntry(icon: CompiledIcon): object {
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

function manifest(contract: Contract): object {
  return {
    formatVersion: MANIFEST_FORMAT,
    contractVersion: contract.version,
    categories: contract.categories,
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
  const names = [...contract.icons.map(({ name }) => name), ...pairs.map(([former]) => former)];
  const summary = `An icon name of contract ${contract.version}.`;
  return {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    title: "IconName",
    description: deprecations ? `${summary} Deprecated: ${deprecations}.` : summary,
    type: "string",
    // Validators refuse an empty enum.
    ...(names.length > 0 ? { enum: names } : { not: {} }),
  };
}

/** What describes the names: `contract.json`, `schema.json` and the data of `./catalog`. */
export function metadataFiles(contract: Contract): OutputFiles {
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  const entries = contract.icons.map((icon) => `  ${JSON.stringify(catalogEntry(icon))},\n`);
  return [
    ["dist/contract.json", json(manifest(contract))],
    ["dist/schema.json", json(schema(contract))],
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
