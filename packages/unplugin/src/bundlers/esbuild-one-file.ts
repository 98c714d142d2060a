import { dirname, resolve } from "node:path";
import type { PluginBuild } from "esbuild";
import { PACK_FROM_EAGER, PACK_SPECIFIER } from "../contract/run-time-files.js";

const NAMESPACE = "icon-contract-pack";

/** Lets the pack share the data of `./eager`, so that a bundle in one file has each glyph once. */
export function sharePack(esbuild: PluginBuild): void {
  esbuild.onResolve({ filter: PACK_SPECIFIER }, ({ path, resolveDir }) => ({
    path: resolve(resolveDir, path),
    namespace: NAMESPACE,
  }));
  esbuild.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
    contents: PACK_FROM_EAGER,
    resolveDir: dirname(path),
  }));
}
