import { existsSync, realpathSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import type { Plugin } from "vite";
import { contractFolderOf, followAliases } from "../contract/follow-aliases.js";
import { runTimeFiles } from "../contract/run-time-files.js";
import { fillChunk } from "../literals/chunk-glyphs.js";
import type { Transformed } from "../literals/insert-statements.js";
import { warnThrough } from "../plugin-error.js";
import { DELIVERY_MARK, transformModule, type Build } from "../transform-module.js";
import { keepGlyphsLazy } from "./keep-glyphs-lazy.js";

interface Context {
  resolve(source: string, importer: string): Promise<{ id: string; external?: unknown } | null>;
  warn(message: string): void;
  /** Vite may build for several at once. */
  environment?: { name: string };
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

export interface BrowserHooks {
  buildStart(context: Context): Promise<unknown>;
  transform(context: Context, code: string, id: string): Promise<Transformed | undefined>;
}

/** The hooks of Rollup and Vite for the project in `root`. */
export function browserHooks(build: Build, root: string): BrowserHooks {
  const runs = new Map<unknown, { build: Promise<Build>; isReady: boolean }>();

  async function buildStart(context: Context): Promise<void> {
    const run = { build: forBrowsers(build, root, context), isReady: false };
    runs.set(context.environment?.name, run);
    await run.build;
    run.isReady = true;
  }

  return {
    buildStart,
    async transform(context, code, id) {
      // A dev server starts only its main environment.
      if (!runs.has(context.environment?.name)) await buildStart(context);
      const run = runs.get(context.environment?.name);
      // The CommonJS plugin loads what is resolved, so the contract's entry comes here while
      // `forBrowsers` waits for it. Only the delivery, which lies further in, may wait in turn.
      if (!run || !(run.isReady || code.includes(DELIVERY_MARK))) return undefined;
      const warn = warnThrough(({ message }) => context.warn(message));
      return transformModule(code, id, await run.build, warn);
    },
  };
}
