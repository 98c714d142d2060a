import { useEffect } from "react";
import type { CurrentIconName } from "../../icon-names.generated.js";
import { cacheEntry, type GlyphState } from "../glyphs/glyph-cache.js";
import { ensureGlyph } from "../loading/load-glyph.js";
import { sendQueue } from "../loading/request-queue.js";

/** What an icon remembers of its first render. A copy of it makes the icon render again. */
export interface Mount {
  hadGlyph: boolean;
}

interface GlyphWatcherProps {
  name: CurrentIconName;
  seen: GlyphState;
  setMount(update: (mount: Mount) => Mount): void;
}

/**
 * Stands beside an icon that has no glyph, so that the others need no effect.
 *
 * An arrival is a plain state update. React 19 holds a Suspense retry for about 300 ms, and an
 * external store that changes during a transition makes React start that again, blocking.
 */
export function GlyphWatcher({ name, seen, setMount }: GlyphWatcherProps): null {
  useEffect(() => {
    const entry = cacheEntry(name);
    const watcher = (): void => {
      if (entry.state !== seen) setMount((mount) => ({ ...mount }));
    };
    entry.watchers.add(watcher);
    watcher();
    void ensureGlyph(name);
    void sendQueue();
    return () => void entry.watchers.delete(watcher);
  }, [name, seen, setMount]);
  return null;
}
