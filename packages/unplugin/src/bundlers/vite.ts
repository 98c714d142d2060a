import { join, resolve } from "node:path";
import type { FoundContract } from "@icon-contract/contracts/find-contracts";
import { ownContracts } from "@icon-contract/contracts/project-contracts";
import type { Plugin, PreviewServer, ViteDevServer } from "vite";
import { chooseContracts } from "../contract/choose-contract.js";
import { followAliases } from "../contract/follow-aliases.js";
import { endpointMiddleware } from "../endpoint-middleware.js";
import { readOptions, type Options } from "../options.js";
import { SCRIPT_ID } from "../transform-module.js";
import { pluginName } from "./plugin-base.js";
import { browserHooks, outputHooks, type BrowserHooks } from "./rollup-hooks.js";

/** Before Vite 8, a worker's default format fails on `import()`, which every `<Icon>` has. */
const singleFileWorker: Plugin = {
  name: "icon-contract:worker",
  outputOptions(output) {
    const isRollup = !("rolldownVersion" in this.meta);
    return isRollup && output.format === "iife" ? { ...output, inlineDynamicImports: true } : null;
  },
};

export function vitePlugin(options: Options | undefined): Plugin {
  const settings = readOptions(options);
  let contracts: FoundContract[];
  let hooks: BrowserHooks;

  function serveEndpoint({ middlewares, config }: ViteDevServer | PreviewServer): void {
    const { delivery } = settings;
    if (typeof delivery === "string") return;
    // A preview server runs no plugin's `resolve`.
    const resolveId = config.createResolver();
    const importer = join(config.root, "package.json");
    middlewares.use(
      endpointMiddleware(delivery.endpoint, () =>
        followAliases(
          contracts,
          (name) => resolveId(name, importer),
          () => {},
        ),
      ),
    );
  }

  return {
    name: pluginName(settings),
    enforce: "pre",
    ...outputHooks,
    config: {
      // After any plugin that moves the root.
      order: "post",
      handler({ root = "." }) {
        contracts = chooseContracts(settings, resolve(root));
        // Pre-bundling runs no plugin, so it would fix the default delivery. And it would reload
        // the page for each name that an edit brings. An alias may lead to any of the team's.
        const exclude = [...contracts, ...ownContracts(resolve(root))].map(({ name }) => name);
        return {
          optimizeDeps: {
            exclude: [...new Set(exclude)],
            include: ["react", "react/jsx-runtime"],
          },
          worker: { plugins: () => [singleFileWorker] },
        };
      },
    },
    configResolved({ command, build, root }) {
      const isBuild = command === "build";
      const needsMap = !isBuild || Boolean(build.sourcemap);
      hooks = browserHooks({ settings, contracts, needsMap, fillsChunks: isBuild }, root);
    },
    configureServer: serveEndpoint,
    configurePreviewServer: serveEndpoint,
    async buildStart() {
      await hooks.buildStart(this);
    },
    transform: {
      filter: { id: SCRIPT_ID },
      handler(code, id, meta) {
        return meta?.ssr ? undefined : hooks.transform(this, code, id);
      },
    },
  };
}
