import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { basename, dirname, relative, resolve } from "node:path";
import type { OnResolveArgs, OnResolveResult, PluginBuild } from "esbuild";
import { runTimeFiles } from "../contract/run-time-files.js";
import { eagerImports } from "../literals/insert-statements.js";
import type { Warn } from "../plugin-error.js";
import { chosenDelivery, literalsIn, SCRIPT_ID, type Build } from "../transform-module.js";

const NAMESPACE = "icon-contract";

function anyOf(texts: readonly string[]): string {
  return texts.map((text) => text.replaceAll(".", "\\.")).join("|");
}

/** A module of the plugin's own, in place of the one that was imported. */
function standIn(path: string, contents: string, resolveDir: string): OnResolveResult {
  // Many plugins load whatever ends like a script, in any namespace.
  return { path: `(${path})`, namespace: NAMESPACE, pluginData: { contents, resolveDir } };
}

/**
 * Does the plugin's work without loading any file. A file's import of the contract leads to a
 * module that imports that file's icons, and then passes the contract on.
 */
export function redirectImports(
  esbuild: PluginBuild,
  contracts: Build["contracts"],
  current: () => Promise<Build>,
  warn: Warn,
): void {
  async function toIcons({ path, importer, kind }: OnResolveArgs): Promise<OnResolveResult | null> {
    if (kind === "dynamic-import" || !SCRIPT_ID.test(importer)) return null;
    const build = await current();
    const only = { ...build, contracts: build.contracts.filter(({ name }) => name === path) };
    const literals = literalsIn(await readFile(importer, "utf8"), importer, only, warn);
    if (!literals) return null;
    const imports = eagerImports({ ...literals, isCommonJs: false }, importer);
    const contents = `${imports}export * from ${JSON.stringify(path)};`;
    // The bundle names its modules in comments, which must not depend on the machine.
    const id = `${path} for ${relative(esbuild.initialOptions.absWorkingDir ?? ".", importer)}`;
    return standIn(id, contents, dirname(importer));
  }

  async function toDelivery({ path, resolveDir }: OnResolveArgs): Promise<OnResolveResult | null> {
    const file = resolve(resolveDir, path);
    const contents = existsSync(file) && chosenDelivery(file, await current());
    const id = relative(esbuild.initialOptions.absWorkingDir ?? ".", file);
    return contents ? standIn(id, contents, dirname(file)) : null;
  }

  const names = contracts.map(({ name }) => name);
  const deliveries = contracts.map(({ folder }) => basename(runTimeFiles(folder).delivery));
  esbuild.onResolve({ filter: new RegExp(`^(${anyOf(names)})$`), namespace: "file" }, toIcons);
  esbuild.onResolve(
    { filter: new RegExp(`/(${anyOf(deliveries)})$`), namespace: "file" },
    toDelivery,
  );
  esbuild.onLoad({ filter: /^/, namespace: NAMESPACE }, ({ pluginData }) => pluginData);
}
