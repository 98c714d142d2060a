import type { UnpluginContextMeta, UnpluginOptions } from "unplugin";
import { chooseContracts } from "../contract/choose-contract.js";
import { followAliases, type BundledContract, type Resolve } from "../contract/follow-aliases.js";
import { LAZY_GLYPHS } from "../contract/run-time-files.js";
import { endpointMiddleware, type Middleware } from "../endpoint-middleware.js";
import { readOptions, type Options } from "../options.js";
import { PluginError, warnThrough } from "../plugin-error.js";
import { SCRIPT_ID, transformModule } from "../transform-module.js";
import { pluginName } from "./plugin-base.js";
import { picksServerEntry } from "./server-conditions.js";

type Middlewares = { name?: string; middleware?: Middleware }[];

interface DevServer {
  setupMiddlewares?: (middlewares: Middlewares, server: unknown) => Middlewares;
}

interface Resolver {
  resolve(
    context: object,
    folder: string,
    specifier: string,
    resolveContext: object,
    done: (error: unknown, file?: string | false) => void,
  ): void;
}

/** What the plugin uses of a compiler, in which webpack and Rspack agree. */
interface Compiler {
  context: string;
  resolverFactory: { get(type: "normal", options: object): Resolver };
  options: {
    target?: string | string[] | false;
    resolve: { conditionNames?: string[] };
    optimization: { splitChunks?: false | { cacheGroups?: Record<string, unknown> } };
    devServer?: DevServer | false;
  };
}

const SERVER_TARGET = /^((async-)?node|electron.*-main|webworker)/;

function compilerOf(meta: UnpluginContextMeta): Compiler {
  if (meta.framework === "webpack") return meta.webpack.compiler;
  if (meta.framework === "rspack") return meta.rspack.compiler;
  throw new PluginError(`The plugin for webpack and Rspack was given to ${meta.framework}.`);
}

function isForServers({ options: { target, resolve } }: Compiler): boolean {
  const isServer = [target].flat().some((name) => name && SERVER_TARGET.test(name));
  return isServer || picksServerEntry(resolve.conditionNames);
}

function resolveIn(compiler: Compiler, specifier: string): ReturnType<Resolve> {
  return new Promise((done) => {
    const resolver = compiler.resolverFactory.get("normal", { dependencyType: "esm" });
    resolver.resolve({}, compiler.context, specifier, {}, (_, file) => done(file));
  });
}

/** A group that takes all of `node_modules` would put every glyph in front of the first paint. */
function keepGlyphsLazy({ options: { optimization } }: Compiler): void {
  const { splitChunks } = optimization;
  if (!splitChunks || !splitChunks.cacheGroups) return;
  const iconContract = {
    test: LAZY_GLYPHS,
    chunks: "async",
    priority: 1000,
    enforce: true,
  };
  splitChunks.cacheGroups = { ...splitChunks.cacheGroups, iconContract };
}

function addToDevServer({ options }: Compiler, middleware: Middleware): void {
  if (options.devServer === false) return;
  const own = options.devServer?.setupMiddlewares;
  options.devServer = {
    ...options.devServer,
    setupMiddlewares: (middlewares, server) => [
      { name: "icon-contract", middleware },
      ...(own?.(middlewares, server) ?? middlewares),
    ],
  };
}

/** For webpack and Rspack. */
export function webpackPlugin(
  options: Options | undefined,
  meta: UnpluginContextMeta,
): UnpluginOptions {
  const settings = readOptions(options);
  const name = pluginName(settings);
  const compiler = compilerOf(meta);
  if (isForServers(compiler)) return { name };

  const chosen = chooseContracts(settings, compiler.context);
  const resolve = (specifier: string): ReturnType<Resolve> => resolveIn(compiler, specifier);
  keepGlyphsLazy(compiler);
  if (typeof settings.delivery === "object") {
    const served = (): Promise<BundledContract[]> => followAliases(chosen, resolve, () => {});
    addToDevServer(compiler, endpointMiddleware(settings.delivery.endpoint, served));
  }
  let contracts: Promise<BundledContract[]> | undefined;
  return {
    name,
    enforce: "pre",
    transform: {
      filter: { id: SCRIPT_ID },
      async handler(code, id) {
        const warn = warnThrough((warning) => this.warn(warning.message));
        contracts ??= followAliases(chosen, resolve, warn);
        const build = { settings, contracts: await contracts, needsMap: true, fillsChunks: false };
        return transformModule(code, id, build, warn);
      },
    },
  };
}
