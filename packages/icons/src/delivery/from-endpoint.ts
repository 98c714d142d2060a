import { revision } from "../../generated/revision.js";
import { iconNames, type CurrentIconName } from "../../icon-names.generated.js";
import { cacheEntry, hasGlyph, setGlyphState } from "../glyphs/glyph-cache.js";
import { MAX_POSITIONS } from "../handler/limits.js";
import type { Delivery } from "./delivery.js";
import { loadPack } from "./from-pack.js";
import { keepsToVocabulary } from "./keeps-to-vocabulary.js";

/** Leaves the pack more than half of the time that `preload` waits. */
const PATIENCE_MS = 2000;

/** Keeps whatever is usable of the answer for `names`. */
async function ask(endpoint: string, names: CurrentIconName[]): Promise<void> {
  // In the order of `iconNames`, so that the same names make the same URL for caches.
  const positions = names
    .sort()
    .map((name) => iconNames.indexOf(name))
    .join(".");
  try {
    const response = await fetch(`${endpoint}?v=${revision}&i=${positions}`, {
      mode: "same-origin",
      // Aborted, because requests that hang can take up every connection that the pack could use.
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    const answer = await response.json();
    if (answer.revision !== revision) return;
    for (const name of names) {
      const data: unknown = answer.glyphs[name];
      if (keepsToVocabulary(data)) setGlyphState(name, data);
    }
  } catch {
    // Whatever went wrong, the pack takes over.
  }
}

/** One request for the batch, and the pack for any name that the answer leaves without a glyph. */
export function fromEndpoint(endpoint: string): Delivery {
  return (names) => {
    let request: Promise<void>;
    return names.map(async (name, at) => {
      if (at % MAX_POSITIONS === 0) request = ask(endpoint, names.slice(at, at + MAX_POSITIONS));
      await request;
      if (!hasGlyph(cacheEntry(name).state)) await loadPack();
    });
  };
}
