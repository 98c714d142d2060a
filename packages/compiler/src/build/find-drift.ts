import type { Contract } from "../model/contract.js";
import { NAMES_MODULE } from "../emit/names-module.js";
import { generateFiles } from "../emit/generate.js";
import { builtFiles, hasText } from "./built-files.js";

/** The generated files that a build would change. That nothing has been built is not drift. */
export function findDrift(contract: Contract, root: string): string[] {
  const built = builtFiles(root);
  const expected = new Map(
    generateFiles(contract).filter(([path]) => built.length > 0 || path === NAMES_MODULE),
  );
  const stale = [...expected].flatMap(([path, text]) => (hasText(root, path, text) ? [] : [path]));
  return [...stale, ...built.filter((path) => !expected.has(path))];
}
