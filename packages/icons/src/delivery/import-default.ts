type Loader = () => Promise<{ default?: unknown } | undefined>;

const FIREFOX_FAILURE = /^error loading dynamically imported module: (.+)/;

const failed = new Set<Loader | undefined>();
let retries = 0;

/**
 * The default export of a module. Firefox answers an import that once failed from memory, so
 * there a retry asks for the URL in the error again, with a query that makes it another module.
 */
export async function importDefault(load: Loader | undefined): Promise<unknown> {
  try {
    // Vite resolves a failed import to nothing when the app cancels `vite:preloadError`.
    return (await load?.())?.default;
  } catch (error) {
    // Lets an app that reloads on chunk errors tell ours apart: WebKit's message has no URL.
    const { message } = Object.assign(Object(error), { fromIcon: true });
    const url = failed.has(load) && FIREFOX_FAILURE.exec(message)?.[1];
    failed.add(load);
    if (!url) throw error;
    const fresh = url + (url.includes("?") ? "&" : "?") + ++retries;
    return importDefault(() => import(/* @vite-ignore */ /* webpackIgnore: true */ fresh));
  }
}
