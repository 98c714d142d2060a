import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "@icon-contract/project/decode-text";
import { findPackage } from "@icon-contract/project/find-package";
import { printable, reasonOf } from "@icon-contract/project/printable";
import { declaredEntry } from "./declared-entries.js";
import { parseContract, type Contract } from "./parse-contract.js";
import { contractsOfLibraries, ownContracts } from "./project-contracts.js";
import { RUNTIME, runtimeGeneration } from "./runtime-generation.js";

export type LoadedContract =
  | {
      contract: Contract;
      /** The package's real folder. */
      folder: string;
      /** One of `RUNTIME`. */
      runtime: number;
      /** Whether the package is from before `iconComponent`. */
      isFirstRuntime: boolean;
      problem?: undefined;
    }
  | { contract?: undefined; problem: string };

const cache = new Map<string, { stamp: string; loaded: LoadedContract }>();

/**
 * The contract of the package in `folder`, or nothing if it has not been built. `reader` is the
 * package to update if the contract is too new for it.
 */
export function readContract(folder: string, reader?: string): LoadedContract | undefined {
  const file = declaredEntry(folder, "./contract.json") ?? join(folder, "contract.json");
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) return undefined;
  // Editors keep ESLint running while the contract is rebuilt.
  const stamp = `${stats.ino} ${stats.ctimeMs} ${stats.size}`;
  const cached = cache.get(file);
  if (cached?.stamp === stamp) return cached.loaded;

  let loaded: LoadedContract;
  try {
    const contract = parseContract(decodeText(readFileSync(file)), reader);
    const runtime = runtimeGeneration(folder, contract);
    loaded = { contract, folder, runtime, isFirstRuntime: runtime < RUNTIME.components };
  } catch (error) {
    loaded = { problem: `Cannot use ${printable(file)}: ${reasonOf(error)}.` };
  }
  // The advice in a problem depends on the reader.
  if (loaded.contract) cache.set(file, { stamp, loaded });
  return loaded;
}

/** The contract of the icons package that the first possible of `folders` lists or has installed. */
export function loadContract(iconsPackage: string, folders: readonly string[]): LoadedContract {
  const missing = `Cannot find ${iconsPackage}/contract.json.`;
  for (const from of folders) {
    const folder =
      ownContracts(from).find(({ name }) => name === iconsPackage)?.folder ??
      findPackage(iconsPackage, from) ??
      contractsOfLibraries(from).find(({ name }) => name === iconsPackage)?.folder;
    if (folder === undefined) continue;
    const advice = `${iconsPackage} is installed without it: build or reinstall that package.`;
    return readContract(folder) ?? { problem: `${missing} ${advice}` };
  }
  return { problem: `${missing} Install ${iconsPackage} in this project.` };
}
