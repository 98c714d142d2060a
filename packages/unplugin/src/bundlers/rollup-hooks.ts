import type { Plugin } from "vite";
import { DELIVERY_MODULE, SERVER_ENTRY } from "../contract/run-time-files.js";
import { glyphFunctions } from "../literals/chunk-glyphs.js";
import type { Transformed } from "../literals/insert-statements.js";
import { fileOf, transformModule, type Build } from "../transform-module.js";
import { keepGlyphsLazy } from "./keep-glyphs-lazy.js";

interface Context {
  resolve(source: string, importer: string): Promise<{ id: string; external?: unknown } | null>;
}

/** What Rollup and Vite's builds do with their chunks. */
export const outputHooks = {
  outputOptions: { order: "post", handler: keepGlyphsLazy },
  renderChunk: {
    order: "pre",
    handler: (code: string) => {
      const functions = glyphFunctions(code);
      return functions ? { code: code + functions, map: null } : null;
    },
  },
} satisfies Partial<Plugin>;

/**
 * Makes a transform that leaves alone a build with no browser entry of the contract in it: a
 * server's, or a library's, whose names the app's build will find.
 */
export function browserTransform(
  build: Build,
): (context: Context, code: string, id: string) => Promise<Transformed | undefined> {
  let isBundled: Promise<boolean> | undefined;
  return async (context, code, id) => {
    const transformed = transformModule(code, id, build);
    if (!transformed || DELIVERY_MODULE.test(fileOf(id))) return transformed;
    isBundled ??= context
      .resolve(build.contract.name, id)
      .then((entry) => !!entry && !entry.external && !SERVER_ENTRY.test(entry.id));
    return (await isBundled) ? transformed : undefined;
  };
}
