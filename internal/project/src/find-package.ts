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

interface PlugAndPlay {
  resolveToUnqualified(request: string, issuer: string): string | null;
  resolveVirtual(path: string): string | null;
}

function findInPlugAndPlay(name: string, folder: string): string | undefined {
  try {
    const issuer = join(folder, "index.js");
    const api: PlugAndPlay = createRequire(issuer)("pnpapi");
    const file = api.resolveToUnqualified(`${name}/package.json`, issuer);
    if (!file) return undefined;
    // A workspace with peers has a made-up path for each dependent. An archive needs its own, since
    // that path is what leads to its peers.
    return dirname(/\.zip[\\/]/.test(file) ? file : (api.resolveVirtual(file) ?? file));
  } catch {
    return undefined;
  }
}

const lenders = new Map<string, (name: string) => string | undefined>();

/** Runs `work` while `folder`, whose own install is still to come, finds packages through `lender`. */
export async function borrowingPackages<T>(
  folder: string,
  lender: (name: string) => string | undefined,
  work: () => Promise<T>,
): Promise<T> {
  lenders.set(folder, lender);
  try {
    return await work();
  } finally {
    lenders.delete(folder);
  }
}

/**
 * The real folder of the package that code in `folder` gets under `name`. Not `require.resolve`:
 * `exports` may hide a package.json, and pnpm's NODE_PATH holds packages that an app cannot import.
 */
export function findPackage(name: string, folder: string): string | undefined {
  const borrowed = lenders.get(folder)?.(name);
  if (borrowed) return borrowed;
  if (process.versions.pnp) return findInPlugAndPlay(name, folder);
  const found = ancestors(folder)
    .map((it) => join(it, "node_modules", name))
    .find((it) => existsSync(join(it, "package.json")));
  return found && realpathSync(found);
}
