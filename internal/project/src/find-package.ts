import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { decodeText } from "./decode-text.js";

/** `folder` and each folder above it, nearest first. */
export function ancestors(folder: string): string[] {
  const path = resolve(folder);
  return dirname(path) === path ? [path] : [path, ...ancestors(dirname(path))];
}

/** The nearest folder, from `folder` upwards, that has a package.json. */
export function nearestPackage(folder: string): string | undefined {
  return ancestors(folder).find((it) => existsSync(join(it, "package.json")));
}

/** The fields of a folder's package.json. There are none if it is missing or damaged. */
export function packageFields(folder: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(decodeText(readFileSync(join(folder, "package.json")))));
  } catch {
    return {};
  }
}

function findInPlugAndPlay(name: string, folder: string): string | undefined {
  try {
    return dirname(createRequire(join(folder, "index.js")).resolve(`${name}/package.json`));
  } catch {
    return undefined;
  }
}

/**
 * The real folder of the package that code in `folder` gets under `name`. Not `require.resolve`:
 * `exports` may hide a package.json, and pnpm's NODE_PATH holds packages that an app cannot import.
 */
export function findPackage(name: string, folder: string): string | undefined {
  if (process.versions.pnp) return findInPlugAndPlay(name, folder);
  const found = ancestors(folder)
    .map((it) => join(it, "node_modules", name))
    .find((it) => existsSync(join(it, "package.json")));
  return found && realpathSync(found);
}
