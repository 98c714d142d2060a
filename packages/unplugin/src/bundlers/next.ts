import { fileURLToPath } from "node:url";
import { findPackage, packageFields } from "@icon-contract/project/find-package";
import { createWebpackPlugin } from "unplugin";
import { chooseContract } from "../contract/choose-contract.js";
import type { Settings } from "../options.js";
import { codeFilter, type Build } from "../transform-module.js";
import { webpackPlugin } from "./webpack.js";

interface WebpackConfig {
  plugins?: unknown[];
}

/** What the plugin uses of a Next.js config. */
export interface NextConfig {
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: { isServer: boolean }) => WebpackConfig) | null;
}

const SCRIPTS = "*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}";

function turbopackRule(settings: Settings): object {
  const contract = chooseContract(settings.package, process.cwd());
  const options: Build = { settings, contract, needsMap: true, fillsChunks: false };
  // Beside this file once it is built.
  const loader = fileURLToPath(new URL("./turbopack-loader.cjs", import.meta.url));
  return {
    condition: { all: ["browser", { content: codeFilter(options) }] },
    loaders: [{ loader, options }],
  };
}

// Before 16, Turbopack's rules have no conditions, and Next.js warns of what it does not know.
function isOlderNext(): boolean {
  const folder = findPackage("next", process.cwd());
  return folder !== undefined && parseInt(String(packageFields(folder).version)) < 16;
}

/** Sets up both of Next.js's bundlers, since a config does not know which one will read it. */
export function extendNextConfig(config: NextConfig, settings: Settings): NextConfig {
  const { turbopack, webpack } = config;
  const rules = [turbopackRule(settings), turbopack?.rules?.[SCRIPTS] ?? []].flat();
  return {
    ...config,
    ...(!isOlderNext() && {
      turbopack: { ...turbopack, rules: { ...turbopack?.rules, [SCRIPTS]: rules } },
    }),
    webpack(webpackConfig, context) {
      if (!context.isServer) {
        (webpackConfig.plugins ??= []).push(createWebpackPlugin(webpackPlugin)(settings));
      }
      return webpack ? webpack(webpackConfig, context) : webpackConfig;
    },
  };
}
