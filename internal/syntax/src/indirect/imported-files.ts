import { readFileSync, statSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { dependenciesOf } from "@icon-contract/contracts/find-contracts";
import { decodeText } from "@icon-contract/project/decode-text";
import { findPackage } from "@icon-contract/project/find-package";
import { ResolverFactory, type NapiResolveOptions } from "oxc-resolver";
import { linkedNodes, parseSource } from "../parse-source.js";
import { register, type SourceModule } from "./source-module.js";

const SCRIPT = /\.[cm]?[jt]sx?$/;

// Types come first, as they do for TypeScript: a built library says there which props take names.
const RESOLUTION: NapiResolveOptions = {
  conditionNames: ["types", "import", "require"],
  mainFields: ["types", "typings", "module", "main"],
  extensions: [".ts", ".tsx", ".d.ts", ".js", ".jsx", ".mjs"],
  extensionAlias: {
    ".js": [".ts", ".tsx", ".d.ts", ".js", ".jsx"],
    ".jsx": [".tsx", ".jsx"],
    ".mjs": [".mts", ".d.mts", ".mjs"],
    ".cjs": [".cts", ".d.cts", ".cjs"],
  },
};

export interface ImportedFile {
  text: string;
  /** Parses it at the first call. A file that cannot be parsed has no nodes. */
  module(): SourceModule;
}

const dependencies = new Map<string, object>();
const files = new Map<string, { stamp: string; file: ImportedFile }>();

function parse(path: string, text: string): SourceModule {
  try {
    return register({ path, nodes: linkedNodes(parseSource(path, text, { range: false })) });
  } catch {
    // The file is reported where it is read for its own sake.
    return { path, nodes: [] };
  }
}

/** Remembered until the file changes, since editors and dev servers keep running. */
function readFile(path: string): ImportedFile | undefined {
  try {
    const { ctimeMs, size } = statSync(path);
    const stamp = `${ctimeMs} ${size}`;
    const cached = files.get(path);
    if (cached?.stamp === stamp) return cached.file;
    const text = decodeText(readFileSync(path));
    let module: SourceModule | undefined;
    const file = { text, module: () => (module ??= parse(path, text)) };
    files.set(path, { stamp, file });
    return file;
  } catch {
    return undefined;
  }
}

/**
 * Whether a file may hand names on to the contract: it is the project's own, or its package
 * depends on the contract or is the same team's.
 */
export function mayUseContract(path: string, contract: string): boolean {
  const installed = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path.replaceAll(sep, "/"));
  if (!installed) return true;
  const [folder, name = ""] = installed;
  if (name === contract) return false;
  if (name.startsWith("@") && name.split("/")[0] === contract.split("/")[0]) return true;
  const known = dependencies.get(folder) ?? dependenciesOf(folder);
  dependencies.set(folder, known);
  return contract in known;
}

/** Where the source of a workspace's package usually is, for one that has not been built. */
function unbuiltSource(specifier: string, folder: string): string | undefined {
  const [, name, subpath = ""] = /^((?:@[^/]+\/)?[^./][^/]*)(.*)/.exec(specifier) ?? [];
  const found = name && findPackage(name, folder);
  return found ? join(found, "src", subpath) : undefined;
}

/** Makes a function that gives the file behind an import, if names may pass through it. */
export function importedFiles(
  contract: string,
): (specifier: string, importer: string) => ImportedFile | undefined {
  const withPaths = new ResolverFactory({ ...RESOLUTION, tsconfig: "auto" });
  // A tsconfig that extends one which is not installed fails every look-up.
  const plain = withPaths.cloneWithOptions(RESOLUTION);
  const paths = new Map<string, string | undefined>();

  function resolve(specifier: string, importer: string): string | undefined {
    const folder = dirname(importer);
    const path =
      withPaths.resolveFileSync(importer, specifier).path ?? plain.sync(folder, specifier).path;
    const source = path === undefined && unbuiltSource(specifier, folder);
    const found = source ? plain.sync(folder, source).path : path;
    return found && SCRIPT.test(found) && mayUseContract(found, contract) ? found : undefined;
  }

  return (specifier, importer) => {
    const key = `${dirname(importer)}\0${specifier}`;
    if (!paths.has(key)) paths.set(key, resolve(specifier, importer));
    const path = paths.get(key);
    return path === undefined ? undefined : readFile(path);
  };
}
