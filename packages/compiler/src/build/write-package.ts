import type { Contract } from "../model/contract.js";
import { CACHE_FILE, DefinitionCache } from "../definitions/definition-cache.js";
import type { Transaction } from "../files/transaction.js";
import { NAMES_MODULE } from "../emit/names-module.js";
import { generateFiles } from "../emit/generate.js";
import { packageFields } from "../emit/package-fields.js";
import type { Progress } from "../messages/progress.js";
import { updatePackageJson, type PackageJson } from "../files/package-json.js";
import { BUILT_FILES, builtFiles, hasText } from "./built-files.js";
import { currentScripts } from "./contract-scripts.js";

/** The run time's entries, which an upgrade may add to, beside any of the team's own. */
function entryFields(own: PackageJson, fields: PackageJson): PackageJson {
  const merged = Object.entries(fields).map(([field, value]) => {
    const current = own[field];
    if (Array.isArray(value) && Array.isArray(current))
      return [field, [...new Set([...current, ...value])]];
    const isMap = field === "exports" && typeof current === "object";
    return [field, isMap ? { ...current, ...Object(value) } : value];
  });
  return Object.fromEntries(merged);
}

/** Brings the package's files in line with `contract`, and gives how many of them changed. */
export function writePackage(
  root: string,
  contract: Contract,
  transaction: Transaction,
  progress?: Progress,
): number {
  const files = new Map(generateFiles(contract));
  const stale = builtFiles(root).filter((path) => !files.has(path));
  let [done, changed] = [0, 0];
  for (const [path, text] of files) {
    const isCheckedOut = path === NAMES_MODULE && hasText(root, path, text);
    if (!isCheckedOut && transaction.write(path, text)) changed++;
    progress?.("Writing files", ++done, files.size);
  }
  for (const path of stale) {
    if (transaction.remove(path)) changed++;
    transaction.prune(path);
  }
  updatePackageJson(root, transaction, (own) => ({
    ...entryFields(own, packageFields(contract, [...files.keys()])),
    ...(own.scripts !== undefined && { scripts: currentScripts(root, Object(own.scripts)) }),
  }));

  const names = contract.icons.map(({ name }) => name);
  transaction.write(
    BUILT_FILES,
    JSON.stringify([...files.keys()].filter((it) => it !== NAMES_MODULE)),
  );
  transaction.write(CACHE_FILE, DefinitionCache.of(root).serialize(names));
  // The cache has paths of this machine, which must not be published.
  transaction.write("dist/.build/.npmignore", "*\n");
  return changed;
}
