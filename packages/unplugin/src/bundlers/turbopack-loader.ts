import { chooseContracts } from "../contract/choose-contract.js";
import { followAliases } from "../contract/follow-aliases.js";
import type { Settings } from "../options.js";
import { warnThrough, type Warn } from "../plugin-error.js";
import { transformModule, type Build } from "../transform-module.js";

interface LoaderContext {
  /** The app's folder, wherever the command was run. */
  rootContext: string;
  resourcePath: string;
  getOptions(): { settings: Settings };
  getResolve(options: object): (folder: string, specifier: string) => Promise<string | undefined>;
  emitWarning(warning: Error): void;
  async(): (error: unknown, code?: string, map?: unknown) => void;
}

const builds = new Map<string, Build>();

async function buildOf(loader: LoaderContext, warn: Warn): Promise<Build> {
  const { rootContext: root } = loader;
  const { settings } = loader.getOptions();
  const key = JSON.stringify([root, settings]);
  const known = builds.get(key);
  if (known) return known;
  const resolve = loader.getResolve({});
  const chosen = chooseContracts(settings, root);
  const contracts = await followAliases(chosen, (name) => resolve(root, name), warn);
  const build = { settings, contracts, needsMap: true, fillsChunks: false };
  builds.set(key, build);
  return build;
}

/** Turbopack takes no plugins, only webpack's loaders. */
export default function turbopackLoader(this: LoaderContext, code: string, map?: unknown): void {
  const done = this.async();
  const warn = warnThrough((warning) => this.emitWarning(warning));
  buildOf(this, warn)
    .then((build) => transformModule(code, this.resourcePath, build, warn))
    // After another loader, its map is the one that leads to the source, and its lines still hold.
    .then((result) => done(null, result?.code ?? code, map ?? result?.map ?? undefined), done);
}
