import { existsSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { packageFields } from "@icon-contract/project/find-package";
import { about } from "../messages/contract-error.js";
import type { Transaction } from "../files/transaction.js";
import { NAMES_MODULE } from "../emit/names-module.js";
import { readText } from "../files/read-text.js";

/**
 * Has the app's tools leave the contract's generated files alone, and gives the files that now say
 * so. The contract has a .gitignore of its own, but formatters and linters read only the app's.
 */
export async function ignoreOutput(
  app: string,
  root: string,
  transaction: Transaction,
): Promise<string[]> {
  const path = relative(app, root).replaceAll(sep, "/");
  if (path.startsWith("../")) return [];
  const folder = `/${path.replace(/[\\*?[\]]/g, "\\$&")}`;
  const hasPrettier = "prettier" in Object(packageFields(app).devDependencies);
  const lists = [
    { name: ".gitignore", outputs: ["dist"], isWanted: false },
    { name: ".prettierignore", outputs: ["dist", NAMES_MODULE], isWanted: hasPrettier },
  ];

  const changed: string[] = [];
  for (const { name, outputs, isWanted } of lists) {
    const file = join(app, name);
    if (!existsSync(file) && !isWanted) continue;
    const text = existsSync(file) ? await about(file, () => readText(file)) : "";
    const end = text.includes("\r\n") ? "\r\n" : "\n";
    const lines = outputs.map((output) => `${folder}/${output}${end}`).join("");
    transaction.write(file, text + (/(^|\n)$/.test(text) ? "" : end) + lines);
    changed.push(file);
  }
  return changed;
}
