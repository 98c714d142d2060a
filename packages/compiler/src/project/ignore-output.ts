import { existsSync } from "node:fs";
import { join } from "node:path";
import { ancestors, findPackage, packageFields } from "@icon-contract/project/find-package";
import { NAMES_MODULE } from "../emit/names-module.js";
import type { Transaction } from "../files/transaction.js";
import { appendLines } from "./append-lines.js";
import type { LinkPlan } from "./plan-link.js";
import { isWithin, pathBetween, specifierOf } from "./workspace.js";

// Commands write definitions as Prettier would, so Biome is kept from all of the folder.
const BIOME_OFF = {
  root: false,
  formatter: { enabled: false },
  linter: { enabled: false },
  assist: { enabled: false },
};

function listOutput(folder: string, root: string, transaction: Transaction): void {
  const path = `/${pathBetween(folder, root).replace(/[\\*?[\]]/g, "\\$&")}`;
  const hasPrettier = specifierOf("prettier", folder) !== undefined;
  const lists = [
    { name: ".gitignore", outputs: ["dist"], isWanted: false },
    { name: ".prettierignore", outputs: ["dist", NAMES_MODULE], isWanted: hasPrettier },
  ];
  for (const { name, outputs, isWanted } of lists) {
    const file = join(folder, name);
    const lines = outputs.map((output) => `${path}/${output}`);
    if (existsSync(file) || isWanted) appendLines(file, lines, transaction);
  }
}

/**
 * Has the project's tools leave the contract's generated files alone, and gives advice where it
 * cannot. The contract has a .gitignore of its own, but formatters and linters read only the app's.
 */
export async function ignoreOutput(
  { root, project }: LinkPlan,
  transaction: Transaction,
): Promise<string[]> {
  const above = ancestors(root).slice(1);
  const folders = above.filter((it) => isWithin(project, it));
  for (const folder of folders) {
    if (existsSync(join(folder, "package.json"))) listOutput(folder, root, transaction);
  }

  const has = (folder: string, name: string): boolean => existsSync(join(folder, name));
  const withBiome = folders.find((it) => has(it, "biome.json") || has(it, "biome.jsonc"));
  const biome = findPackage("@biomejs/biome", withBiome ?? project);
  if (!withBiome && !specifierOf("@biomejs/biome", project)) return [];
  // Biome 1 reads only one config.
  if (!withBiome || (biome && String(packageFields(biome).version).startsWith("1."))) {
    const path = JSON.stringify(pathBetween(withBiome ?? project, root));
    const line = withBiome ? `"ignore": [${path}]` : `"includes": ["**", "!${path.slice(1)}]`;
    return [`Have Biome leave the contract alone. In biome.json, under "files":\n  ${line}`];
  }
  await transaction.writeFormatted("biome.json", JSON.stringify(BIOME_OFF, null, 2));
  return [];
}
