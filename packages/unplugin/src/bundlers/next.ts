import { existsSync, realpathSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { findPackage, nearestPackage, packageFields } from "@icon-contract/project/find-package";
import { createWebpackPlugin } from "unplugin";
import type { Settings } from "../options.js";
import { DELIVERY_MARK } from "../transform-module.js";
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

// A library that draws icons names one of these. Its contract is not known until the loader runs.
const MAY_NAME_ICONS = new RegExp(String.raw`\b(Icon|iconComponent|preload|${DELIVERY_MARK})\b`);

// A config cannot tell which app it belongs to, so it is the loader that looks for the contract.
function turbopackRule(settings: Settings): object {
  // Beside this file once it is built.
  const loader = fileURLToPath(new URL("./turbopack-loader.cjs", import.meta.url));
  const files = settings.literals
    ? { any: [{ not: "foreign" }, { content: MAY_NAME_ICONS }] }
    : { content: new RegExp(DELIVERY_MARK) };
  return { condition: { all: ["browser", files] }, loaders: [{ loader, options: { settings } }] };
}

// Before 16, Turbopack's rules have no conditions, and Next.js warns of what it does not know.
function isOlderNext(): boolean {
  // The running script is Next.js's own, which a monorepo's root may not have installed.
  const [, script = ""] = process.argv;
  const running = existsSync(script) && nearestPackage(dirname(realpathSync(script)));
  const folder =
    running && packageFields(running).name === "next"
      ? running
      : findPackage("next", process.cwd());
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
