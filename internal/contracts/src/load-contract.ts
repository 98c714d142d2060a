import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "@icon-contract/project/decode-text";
import { findPackage, packageFields } from "@icon-contract/project/find-package";
import { printable, reasonOf } from "@icon-contract/project/printable";
import { parseContract, type Contract } from "./parse-contract.js";
import { ownContracts } from "./project-contracts.js";

export type LoadedContract =
  | {
      contract: Contract;
      /** The package's real folder. */
      folder: string;
      /** Whether the package is from before `iconComponent`. */
      isFirstRuntime: boolean;
      problem?: undefined;
    }
  | { contract?: undefined; problem: string };

const cache = new Map<string, { stamp: string; loaded: LoadedContract }>();

function lacksIconComponent(folder: string): boolean {
  const entry = join(folder, "dist/esm/src/index.js");
  const isBuilt = statSync(entry, { throwIfNoEntry: false }) !== undefined;
  return isBuilt && !readFileSync(entry, "utf8").includes("iconComponent");
}

function read(folder: string): LoadedContract | undefined {
  // Not `require.resolve`, which remembers where a link led before the package was upgraded.
  const path: unknown = Object(packageFields(folder).exports)["./contract.json"];
  const file = join(folder, typeof path === "string" ? path : "contract.json");
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) return undefined;
  // Editors keep ESLint running while the contract is rebuilt.
  const stamp = `${stats.ino} ${stats.ctimeMs} ${stats.size}`;
  const cached = cache.get(file);
  if (cached?.stamp === stamp) return cached.loaded;

  let loaded: LoadedContract;
  try {
    const contract = parseContract(decodeText(readFileSync(file)));
    loaded = { contract, folder, isFirstRuntime: lacksIconComponent(folder) };
  } catch (error) {
    loaded = { problem: `Cannot use ${printable(file)}: ${reasonOf(error)}.` };
  }
  cache.set(file, { stamp, loaded });
  return loaded;
}

/** The contract of the icons package that the first possible of `folders` lists or has installed. */
export function loadContract(iconsPackage: string, folders: readonly string[]): LoadedContract {
  const missing = `Cannot find ${iconsPackage}/contract.json.`;
  for (const from of folders) {
    const folder =
      ownContracts(from).find(({ name }) => name === iconsPackage)?.folder ??
      findPackage(iconsPackage, from);
    if (folder === undefined) continue;
    const advice = `${iconsPackage} is installed without it: build or reinstall that package.`;
    return read(folder) ?? { problem: `${missing} ${advice}` };
  }
  return { problem: `${missing} Install ${iconsPackage} in this project.` };
}
