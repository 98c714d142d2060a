import { resolve } from "node:path";
import type { FoundContract } from "@icon-contract/contracts/find-contracts";
import type { UnpluginOptions } from "unplugin";
import type { PreviewServer, ViteDevServer } from "vite";
import { chooseContract } from "../contract/choose-contract.js";
import { endpointMiddleware } from "../endpoint-middleware.js";
import { readOptions, type Options } from "../options.js";
import { codeFilter, SCRIPT_ID } from "../transform-module.js";
import { pluginName } from "./plugin-base.js";
import { browserTransform, outputHooks } from "./rollup-hooks.js";

export function vitePlugin(options: Options | undefined): UnpluginOptions {
  const settings = readOptions(options);
  // The project is known once Vite has its config, which is before it reads any hook's filter.
  const filter: { id: RegExp; code?: RegExp } = { id: SCRIPT_ID };
  let contract: FoundContract;
  let transform: ReturnType<typeof browserTransform>;

  function serveEndpoint({ middlewares }: ViteDevServer | PreviewServer): void {
    const { delivery } = settings;
    if (typeof delivery === "string") return;
    middlewares.use(endpointMiddleware(delivery.endpoint, contract.folder));
  }

  return {
    name: pluginName(settings),
    enforce: "pre",
    vite: {
      ...outputHooks,
      config: {
        // After any plugin that moves the root.
        order: "post",
        handler({ root = "." }) {
          contract = chooseContract(settings.package, resolve(root));
          filter.code = codeFilter({ settings, contract });
          // Pre-bundling runs no plugin, so it would fix the default delivery. And it would reload
          // the page for each name that an edit brings.
          return {
            optimizeDeps: { exclude: [contract.name], include: ["react", "react/jsx-runtime"] },
          };
        },
      },
      configResolved({ command, build }) {
        const isBuild = command === "build";
        const needsMap = !isBuild || Boolean(build.sourcemap);
        transform = browserTransform({ settings, contract, needsMap, fillsChunks: isBuild });
      },
      configureServer: serveEndpoint,
      configurePreviewServer: serveEndpoint,
      transform: {
        filter,
        handler(code, id, meta) {
          return meta?.ssr ? undefined : transform(this, code, id);
        },
      },
    },
  };
}
