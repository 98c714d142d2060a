import { compare } from "semver";
import { formerSince, subsetSince, type CompiledIcon, type Contract } from "../model/contract.js";
import { dataModule } from "./data-module.js";
import { toGlyph } from "./glyph-data.js";
import type { OutputFiles } from "./output-files.js";
import { catalogAliases } from "./catalog-aliases.js";

/** About two screens of the picker, so that its first screen is one request. */
const PAGE_SIZE = 128;

/** A larger subset shares the contract's pages, since one of its own would hold up the first screen. */
const LARGEST_SUBSET_PAGE = 2 * PAGE_SIZE;

const DATA_TYPES = `import type { PickerRow, PickerSubset } from "../src/picker/picker-rows.js";
export const categories: readonly string[];
export const rows: readonly PickerRow[];
export const subsets: readonly PickerSubset[];
`;

const LOADER_TYPES = `type Loader = () => Promise<{ default?: unknown } | undefined>;
export const pageLoaders: readonly Loader[];
export const wordsLoader: Loader;
`;

/** By category, as the picker lists them. It draws a deprecated name only as the current choice. */
function inPickerOrder({ icons, categories }: Contract): CompiledIcon[] {
  const place = ({ category, deprecated }: CompiledIcon): number =>
    deprecated === undefined ? categories.indexOf(category) : categories.length;
  return icons.toSorted((a, b) => place(a) - place(b));
}

/** Each former name with its version, the newest first. */
function formerSpellings(contract: Contract, icon: CompiledIcon): [string, string][] {
  return Object.entries(formerSince(contract, icon)).sort(([, a], [, b]) => compare(b, a));
}

/** What a search reads besides the name and the category. */
function wordsOf(icon: CompiledIcon): object {
  const { formerNames, keywords, meaning } = icon;
  const spellings = catalogAliases(icon);
  const fields = Object.entries({ formerNames, spellings, keywords, meaning });
  return Object.fromEntries(fields.filter(([, value]) => value.length > 0));
}

/**
 * The data of `./picker`: a short row for each name, which is all that its first screen needs, and
 * the modules that it fetches later. Those are named `glyph-…`, which keeps them out of vendor chunks.
 */
export function pickerFiles(contract: Contract): OutputFiles {
  const { icons, categories } = contract;
  const ordered = inPickerOrder(contract);
  const pageOf = new Map(ordered.map((icon, at) => [icon, Math.floor(at / PAGE_SIZE)]));
  const pages = Array.from({ length: Math.ceil(icons.length / PAGE_SIZE) }, (_, page) =>
    ordered.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE),
  );

  const rows = icons.map((icon) => [
    icon.deprecated === undefined ? categories.indexOf(icon.category) : -1,
    pageOf.get(icon),
    icon.since,
    ...(icon.formerNames.length > 0 ? [formerSpellings(contract, icon)] : []),
  ]);

  const subsets = Object.entries(contract.subsets).map(([subset, names]) => {
    const taken = new Set(names);
    const members = icons.filter(({ name }) => taken.has(name));
    const needsPage = icons.length > PAGE_SIZE && members.length <= LARGEST_SUBSET_PAGE;
    return {
      since: names.map((name) => [name, subsetSince(contract, subset, name)]),
      page: needsPage ? pages.push(members) - 1 : undefined,
    };
  });

  const pageFile = (page: number): string => `glyph-page-${page}.js`;
  const loaders = pages.map((_, page) => `  () => import("./${pageFile(page)}"),\n`);
  const lazyModule = (file: string, data: object): OutputFiles[number] => [
    `dist/esm/generated/${file}`,
    `export default${JSON.stringify(data)}\n`,
  ];
  return [
    ...pages.map((members, page) =>
      lazyModule(pageFile(page), Object.fromEntries(members.map((it) => [it.name, toGlyph(it)]))),
    ),
    lazyModule("glyph-words.js", icons.map(wordsOf)),
    [
      "dist/esm/generated/picker-loaders.js",
      `export const pageLoaders = [\n${loaders.join("")}];\nexport const wordsLoader = () => import("./glyph-words.js");\n`,
    ],
    ["dist/esm/generated/picker-loaders.d.ts", LOADER_TYPES],
    ...dataModule(
      "generated/picker-data",
      {
        categories: JSON.stringify(categories),
        rows: JSON.stringify(rows),
        subsets: JSON.stringify(subsets),
      },
      DATA_TYPES,
    ),
  ];
}
