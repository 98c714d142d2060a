import { existsSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { ancestors, findPackage, packageFields } from "@icon-contract/project/find-package";

export const STANDARD_PACKAGE = "@icon-contract/icons";
export const CONFIG_FILE = "icon-contract.config.ts";

export interface FoundContract {
  /** What the project imports it as. */
  name: string;
  /** Its real folder, whose `dist` may not have been built yet. */
  folder: string;
}

/** Whether a folder holds a contract's source. A fork from before the config file has none. */
export function isContractFolder(folder: string): boolean {
  const has = (path: string): boolean => existsSync(join(folder, path));
  return has(CONFIG_FILE) || (has("contract.snapshot.json") && has("icons"));
}

/** The contract folder that `path` is, or lies in. */
export function enclosingContract(path: string): string | undefined {
  return ancestors(path).find(isContractFolder);
}

export function isContractPackage(folder: string): boolean {
  const entries = Object(packageFields(folder).exports);
  return "./contract.json" in entries && "./eager/*" in entries;
}

// The specifier counts first, so that a contract is found before a package manager has linked it.
function dependencyFolder(name: string, specifier: unknown, project: string): string | undefined {
  const path = /^(?:file|link|portal):(.+)/.exec(String(specifier))?.[1];
  const local = path && resolve(project, path);
  return local && isContractFolder(local) ? realpathSync(local) : findPackage(name, project);
}

/** What a project's package.json lists, of every kind, with each one's specifier. */
export function dependenciesOf(project: string): Record<string, unknown> {
  const fields = packageFields(project);
  return {
    ...Object(fields.peerDependencies),
    ...Object(fields.devDependencies),
    ...Object(fields.dependencies),
  };
}

/** The contracts among a project's own dependencies. */
export function listedContracts(project: string): FoundContract[] {
  return Object.entries(dependenciesOf(project)).flatMap(([name, specifier]) => {
    const folder = dependencyFolder(name, specifier, project);
    return folder && isContractPackage(folder) ? [{ name, folder }] : [];
  });
}

/**
 * The contracts that code in `folder` is meant to use: the team's own that the nearest package.json
 * with any lists, else the standard one if it is installed. It reads the package.json of every
 * dependency, so callers that ask for each file should remember the answer.
 */
export function findContracts(folder: string): FoundContract[] {
  for (const project of ancestors(folder)) {
    const own = listedContracts(project).filter(({ name }) => name !== STANDARD_PACKAGE);
    if (own.length > 0) return own;
  }
  const standard = findPackage(STANDARD_PACKAGE, folder);
  return standard ? [{ name: STANDARD_PACKAGE, folder: standard }] : [];
}
