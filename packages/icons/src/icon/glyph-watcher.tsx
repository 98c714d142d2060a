import { useEffect } from "react";
import type { CurrentIconName } from "../../icon-names.generated.js";
import { cacheEntry, type GlyphState } from "../glyphs/glyph-cache.js";
import { ensureGlyph } from "../loading/load-glyph.js";
import { sendQueue } from "../loading/request-queue.js";

interface GlyphWatcherProps {
  name: CurrentIconName;
  seen: GlyphState;
  onChange(): void;
}

/**
 * Stands beside an icon that has no glyph, so that the others need no effect.
 *
 * An arrival is a plain state update. React 19 holds a Suspense retry for about 300 ms, and an
 * external store that changes during a transition makes React start that again, blocking.
 */
export function GlyphWatcher({ name, seen, onChange }: GlyphWatcherProps): null {
  useEffect(() => {
    const entry = cacheEntry(name);
    entry.watchers.add(onChange);
    // It may have arrived between the render and this effect.
    if (entry.state !== seen) onChange();
    void ensureGlyph(name);
    void sendQueue();
    return () => void entry.watchers.delete(onChange);
  }, [name, seen, onChange]);
  return null;
}
