import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { enclosingContract } from "@icon-contract/contracts/find-contracts";
import { findFiles, SOURCE_FILE } from "@icon-contract/project/find-files";
import { ContractError } from "../messages/contract-error.js";

const APP_FILE = /\.([cm]?[jt]sx?|vue|svelte|astro|mdx)$/;

/** The files under `paths` that may use icons. Those of a contract are not the app's. */
export function findAppFiles(
  paths: readonly string[],
  cwd: string,
  onUnreadable: (path: string, error: unknown) => void,
): string[] {
  const missing = paths.find((path) => !existsSync(resolve(cwd, path)));
  if (missing !== undefined) throw new ContractError(`${JSON.stringify(missing)} does not exist.`);
  const absolute = paths.map((path) => resolve(cwd, path));
  const found = findFiles(absolute, cwd, onUnreadable, APP_FILE);
  const folders = new Set(found.map((file) => dirname(file)));
  const appFolders = new Set([...folders].filter((it) => !enclosingContract(it)));
  const files = found.filter((file) => appFolders.has(dirname(file)));
  if (files.length > 0) return files;
  throw new ContractError(
    `No JavaScript or TypeScript files outside the contract in ${paths.map((it) => JSON.stringify(it)).join(", ")}.`,
  );
}

/** Makes a function that says why one of the app's files is only listed, and never rewritten. */
export function untouchableFinder(
  paths: readonly string[],
  cwd: string,
): (file: string) => string | undefined {
  const homes = [cwd, ...paths.map((path) => resolve(cwd, path))].map((path) =>
    realpathSync(statSync(path).isDirectory() ? path : dirname(path)),
  );
  return (file) => {
    if (!SOURCE_FILE.test(file))
      return "adopt cannot see how this file's markup uses it. Rewrite it by hand.";
    const real = realpathSync(file);
    const isOwn = homes.some((home) => {
      const path = relative(home, real);
      return (
        !isAbsolute(path) && !path.split(sep).some((it) => it === ".." || it === "node_modules")
      );
    });
    return isOwn ? undefined : "The file is a link into node_modules, or out of the project.";
  };
}
