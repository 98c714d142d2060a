import { readFile } from "node:fs/promises";
import { dirname } from "node:path";
import type { OnLoadResult, PartialMessage, Plugin, PluginBuild } from "esbuild";
import { chooseContracts } from "../contract/choose-contract.js";
import { followAliases } from "../contract/follow-aliases.js";
import { readOptions, type Options, type Settings } from "../options.js";
import { warnThrough, type Warn } from "../plugin-error.js";
import { SCRIPT_ID, transformModule, type Build } from "../transform-module.js";
import { redirectImports } from "./esbuild-imports.js";
import { sharePack } from "./esbuild-one-file.js";
import { pluginName } from "./plugin-base.js";
import { picksServerEntry } from "./server-conditions.js";

function rewriteFiles(esbuild: PluginBuild, current: () => Promise<Build>, warn: Warn): void {
  esbuild.onLoad(
    { filter: SCRIPT_ID, namespace: "file" },
    async ({ path }): Promise<OnLoadResult | undefined> => {
      const transformed = transformModule(
        await readFile(path, "utf8"),
        path,
        await current(),
        warn,
      );
      if (!transformed) return undefined;
      const map = transformed.map ? `\n//# sourceMappingURL=${transformed.map.toUrl()}` : "";
      // The loader that the build's own `loader` option gives the file.
      return { contents: transformed.code + map, loader: "default", resolveDir: dirname(path) };
    },
  );
}

function setUp(esbuild: PluginBuild, chosen: Settings): void {
  const { absWorkingDir: root = process.cwd(), ...options } = esbuild.initialOptions;
  if (options.platform === "node" || picksServerEntry(options.conditions)) return;
  // A library leaves its names for the app's build to find.
  const contracts = chooseContracts(chosen, root).filter(
    ({ name }) => !options.external?.includes(name),
  );
  if (!options.bundle || options.packages === "external" || contracts.length === 0) return;

  // One file would hold each glyph twice: in its own module, and in the pack.
  const isPacked = !options.splitting && chosen.delivery === "modules";
  const settings: Settings = isPacked ? { ...chosen, delivery: "pack" } : chosen;
  if (!options.splitting) sharePack(esbuild);
  const warnings: PartialMessage[] = [];
  const warn = warnThrough(({ message }) => warnings.push({ text: message }));
  esbuild.onEnd(() => ({ warnings: warnings.splice(0) }));

  async function resolve(name: string): Promise<string> {
    return (await esbuild.resolve(name, { resolveDir: root, kind: "import-statement" })).path;
  }
  let build: Promise<Build> | undefined;
  const current = (): Promise<Build> =>
    (build ??= followAliases(contracts, resolve, warn).then((bundled) => ({
      settings,
      contracts: bundled,
      needsMap: Boolean(options.sourcemap),
      fillsChunks: false,
    })));

  // Only one plugin can load a file, so beside others this one leaves the files to them.
  const others = options.plugins?.filter(({ name }) => name !== pluginName(chosen)) ?? [];
  if (others.length === 0) rewriteFiles(esbuild, current, warn);
  else redirectImports(esbuild, contracts, current, warn);
}

export function esbuildPlugin(options: Options | undefined): Plugin {
  const settings = readOptions(options);
  return { name: pluginName(settings), setup: (esbuild) => setUp(esbuild, settings) };
}
