type Loader = () => Promise<{ default?: unknown } | undefined>;

/**
 * Chromium and Firefox name the module in their message. Safari does not, but a bundler has
 * written the module's path into the source of its loader.
 */
const MODULE_URL = /(?:imported module: |import\(["'`])([^"'`\n]+)/;

const failed = new Set<Loader | undefined>();

/** An import that the browser answers from memory fails at once, too soon for any request. */
function hasRequestedSince(time: number): boolean {
  return performance.getEntriesByType("resource").some((entry) => entry.startTime >= time);
}

/**
 * The default export of a module. Most browsers remember an import that failed, and never ask for
 * it again. A retry then asks for the same URL with a query, which makes it another module.
 */
export async function importDefault(load: Loader | undefined): Promise<unknown> {
  const startedAt = performance.now();
  try {
    const loaded = await load?.();
    // Vite resolves a failed import to nothing when the app cancels `vite:preloadError`.
    if (!loaded) throw new Error("No glyph loaded.");
    return loaded.default;
  } catch (error) {
    // Lets an app that reloads on chunk errors tell ours apart: WebKit's message has no URL.
    const { message } = Object.assign(Object(error), { fromIcon: true });
    const url = failed.has(load) && MODULE_URL.exec(`${message}\n${load}`)?.[1];
    failed.add(load);
    if (!url || hasRequestedSince(startedAt)) throw error;
    // Each retry that fails adds a loader to the set, so the number is new.
    const fresh = `${url}?${failed.size}`;
    return importDefault(() => import(/* @vite-ignore */ /* webpackIgnore: true */ fresh));
  }
}
