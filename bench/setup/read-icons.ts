import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageRoot } from "../../packages/icons/scripts/build-runtime.js";
import { LIST_SIZE, MENU_SIZE } from "../contenders.js";

interface ManifestIcon {
  name: string;
  source: { regular?: { package: string; export: string } };
  equivalents: Record<string, string[] | undefined>;
}

export interface FluentIcon {
  name: string;
  /** The regular glyph's export, and the module that the icon's definition takes it from. */
  component: string;
  module: string;
  /** The `d` of each of its paths. */
  outlines: string[];
  /** `DynamicIcon`'s name for the same meaning. */
  lucideName: string | undefined;
}

export interface BenchIcons {
  /** The contract's icons whose artwork is Fluent's. */
  fluent: FluentIcon[];
  menu: FluentIcon[];
  /** A longer list, as a backend would send for a table. */
  list: FluentIcon[];
  /** How many different icons `DynamicIcon` can load. */
  lucideCount: number;
}

function find(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, found = ""]) => found);
}

export async function readIcons(project: string): Promise<BenchIcons> {
  const { resolve } = createRequire(join(project, "package.json"));
  const read = (specifier: string): string => readFileSync(resolve(specifier), "utf8");
  const lucideMap = resolve("lucide-react/dist/esm/dynamicIconImports.mjs");
  const lucideLoaders: object = (await import(pathToFileURL(lucideMap).href)).default;
  const lucideNames = new Map(
    Object.keys(lucideLoaders).map((name) => [name.replaceAll("-", ""), name]),
  );
  const icons: ManifestIcon[] = JSON.parse(read("@icon-contract/icons/contract.json")).icons;

  const fluent = icons.flatMap(({ name, source, equivalents }): FluentIcon[] => {
    const definition = readFileSync(join(packageRoot, "icons", `${name}.ts`), "utf8");
    const [module] = find(definition, /from "(@fluentui\/[^"]+)"/g);
    if (!module || !source.regular) return [];
    const outlines = find(read(`@icon-contract/icons/svg/${name}.svg`), / d="([^"]+)"/g);
    const lucideName = lucideNames.get(equivalents["lucide-react"]?.[0]?.toLowerCase() ?? "");
    return [{ name, component: source.regular.export, module, outlines, lucideName }];
  });

  // Evenly spaced through the alphabet, so that nobody picks the light ones.
  const shared = fluent.filter(({ lucideName, outlines }) => lucideName && outlines.length === 1);
  const spaced = (count: number): FluentIcon[] =>
    shared.filter((_, at) => at % Math.floor(shared.length / count) === 0).slice(0, count);
  const lucideFiles = new Set(find(readFileSync(lucideMap, "utf8"), /import\(['"]([^'"]+)/g));
  return {
    fluent,
    menu: spaced(MENU_SIZE),
    list: spaced(LIST_SIZE),
    lucideCount: lucideFiles.size,
  };
}
