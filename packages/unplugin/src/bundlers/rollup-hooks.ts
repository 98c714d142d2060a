import { existsSync, realpathSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import type { Plugin } from "vite";
import { contractFolderOf, followAliases } from "../contract/follow-aliases.js";
import { runTimeFiles } from "../contract/run-time-files.js";
import { fillChunk } from "../literals/chunk-glyphs.js";
import type { Transformed } from "../literals/insert-statements.js";
import { warnThrough } from "../plugin-error.js";
import { transformModule, type Build } from "../transform-module.js";
import { keepGlyphsLazy } from "./keep-glyphs-lazy.js";

interface Context {
  resolve(source: string, importer: string): Promise<{ id: string; external?: unknown } | null>;
  warn(message: string): void;
}

/** What Rollup and Vite's builds do with their chunks. */
export const outputHooks = {
  outputOptions: { order: "post", handler: keepGlyphsLazy },
  renderChunk: {
    order: "pre",
    handler: (chunk: string) => {
      const code = fillChunk(chunk);
      return code ? { code, map: null } : null;
    },
  },
} satisfies Partial<Plugin>;

/** Whether the bundler took an entry of the contract other than the one for browsers. */
function isServerEntry(id: string): boolean {
  const file = id.replace(/\?.*/, "");
  const folder = isAbsolute(file) && existsSync(file) && contractFolderOf(file);
  return !!folder && realpathSync(file) !== runTimeFiles(folder).main;
}

/**
 * The build with only the contracts whose browser entry is bundled. A server's has every glyph,
 * and a library's leaves its names for the app's build to find.
 */
async function forBrowsers(build: Build, root: string, context: Context): Promise<Build> {
  const importer = join(root, "package.json");
  const skipped = new Set<string>();
  async function resolve(name: string): Promise<string | undefined> {
    const entry = await context.resolve(name, importer);
    if (entry && (entry.external || isServerEntry(entry.id))) skipped.add(name);
    return entry?.id;
  }
  const warn = warnThrough(({ message }) => context.warn(message));
  const contracts = await followAliases(build.contracts, resolve, warn);
  return { ...build, contracts: contracts.filter(({ name }) => !skipped.has(name)) };
}

/** Makes the `transform` hook of Rollup and Vite for the project in `root`. */
export function browserTransform(
  build: Build,
  root: string,
): (context: Context, code: string, id: string) => Promise<Transformed | undefined> {
  let resolved: Promise<Build> | undefined;
  return async (context, code, id) => {
    resolved ??= forBrowsers(build, root, context);
    const warn = warnThrough(({ message }) => context.warn(message));
    return transformModule(code, id, await resolved, warn);
  };
}
