type Loader = () => Promise<{ default?: unknown } | undefined>;

/** "error loading dynamically imported module: <URL>" */
const FIREFOX_FAILURE = /^error loading.*? module: (.+)/;

const failed = new Set<Loader | undefined>();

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
    // Each retry that fails adds a loader to the set, so the number is new.
    const fresh = `${url}?${failed.size}`;
    return importDefault(() => import(/* @vite-ignore */ /* webpackIgnore: true */ fresh));
  }
}
