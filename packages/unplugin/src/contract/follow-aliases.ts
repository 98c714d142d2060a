import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, sep } from "node:path";
import { isContractPackage, type FoundContract } from "@icon-contract/contracts/find-contracts";
import { ancestors } from "@icon-contract/project/find-package";
import type { Warn } from "../plugin-error.js";
import { readGlyphs } from "./read-glyphs.js";

/** A contract as the bundler sees it. */
export interface BundledContract extends FoundContract {
  /** Whether the bundler gives the name another package, such as a brand's, which is in `folder`. */
  isAliased?: boolean;
}

/** The bundler's own answer to an import in the project's root. */
export type Resolve = (specifier: string) => Promise<string | false | undefined>;

/** The folder of the contract package that a file belongs to. */
export function contractFolderOf(file: string): string | undefined {
  const folder = ancestors(dirname(file)).find(isContractPackage);
  return folder && realpathSync(folder);
}

async function follow(
  contract: FoundContract,
  resolve: Resolve,
  warn: Warn,
): Promise<BundledContract> {
  // A contract that only a library lists cannot be resolved from the root.
  const id = await resolve(contract.name).catch(() => undefined);
  const file = id && id.replace(/\?.*/, "");
  if (!file || !isAbsolute(file) || !existsSync(file)) return contract;

  const folder = contractFolderOf(file);
  if (folder && folder !== contract.folder) {
    readGlyphs(folder);
    return { name: contract.name, folder, isAliased: true };
  }
  // Under node_modules it is a tool's stand-in for the same package, as in Module Federation.
  if (!folder && !file.includes(`${sep}node_modules${sep}`)) {
    warn(
      `${contract.name} is an alias of ${file}, which is not a contract package. If that file leads to another contract, the plugin does nothing for it. Point the alias at that package instead.`,
    );
  }
  return contract;
}

/** Glyphs must come from the package that the app will run, whatever its source calls it. */
export function followAliases(
  contracts: readonly FoundContract[],
  resolve: Resolve,
  warn: Warn,
): Promise<BundledContract[]> {
  return Promise.all(contracts.map((contract) => follow(contract, resolve, warn)));
}
