import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, sep } from "node:path";
import { decodeText } from "../decode-text.js";
import { printable, reasonOf } from "../printable.js";
import { parseContract, type Contract } from "./parse-contract.js";

export type LoadedContract =
  { contract: Contract; problem?: undefined } | { contract?: undefined; problem: string };

const cache = new Map<string, { stamp: string; loaded: LoadedContract }>();

// Node's own search would go on into NODE_PATH, where pnpm puts packages that an app cannot import.
function installRoot(iconsPackage: string, folder: string): string | undefined {
  if (existsSync(join(folder, "node_modules", iconsPackage))) return folder;
  const parent = dirname(folder);
  return parent === folder ? undefined : installRoot(iconsPackage, parent);
}

function contractFile(iconsPackage: string, root: string): string {
  const file = createRequire(join(root, "index.js")).resolve(`${iconsPackage}/contract.json`);
  if (process.versions.pnp) return file;
  const installed = realpathSync(join(root, "node_modules", iconsPackage));
  if (realpathSync(file).startsWith(installed + sep)) return file;
  throw new Error(`${file} belongs to another copy of the package`);
}

function read(file: string): LoadedContract {
  // Editors keep ESLint running while the contract is rebuilt.
  const { mtimeMs, size } = statSync(file);
  const stamp = `${mtimeMs} ${size}`;
  const cached = cache.get(file);
  if (cached?.stamp === stamp) return cached.loaded;

  let loaded: LoadedContract;
  try {
    loaded = { contract: parseContract(decodeText(readFileSync(file))) };
  } catch (error) {
    loaded = { problem: `Cannot use ${printable(file)}: ${reasonOf(error)}.` };
  }
  cache.set(file, { stamp, loaded });
  return loaded;
}

/** The contract of the icons package that the first possible of `folders` has installed. */
export function loadContract(iconsPackage: string, folders: readonly string[]): LoadedContract {
  let advice = `Install ${iconsPackage} in this project.`;
  for (const folder of folders) {
    const root = process.versions.pnp ? folder : installRoot(iconsPackage, folder);
    if (root === undefined) continue;
    try {
      return read(contractFile(iconsPackage, root));
    } catch {
      if (process.versions.pnp) continue;
      advice = `${iconsPackage} is installed without it: build or reinstall that package.`;
      break;
    }
  }
  return { problem: `Cannot find ${iconsPackage}/contract.json. ${advice}` };
}
