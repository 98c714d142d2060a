import { useState, useSyncExternalStore } from "react";
import type { CurrentIconName } from "../../icon-names.generated.js";
import { cacheEntry, hasGlyph, type GlyphState } from "../glyphs/glyph-cache.js";
import { ensureGlyph } from "../glyphs/load-glyph.js";
import { sendQueue } from "../glyphs/request-queue.js";

interface Store {
  subscribe(watcher: () => void): () => void;
  read(): GlyphState;
  readHydrating(): GlyphState | "server";
}

const ignore = (): void => {};

const unknownStore: Store = {
  subscribe: () => ignore,
  read: () => "error",
  readHydrating: () => "error",
};

const stores = new Map<CurrentIconName, Store>();

function createStore(name: CurrentIconName): Store {
  const entry = cacheEntry(name);
  const store: Store = {
    subscribe(watcher) {
      if (hasGlyph(entry.state)) return ignore;
      entry.watchers.add(watcher);
      void ensureGlyph(name);
      void sendQueue();
      return () => void entry.watchers.delete(watcher);
    },
    read: () => entry.state,
    readHydrating: () => (hasGlyph(entry.state) ? entry.state : "server"),
  };
  stores.set(name, store);
  return store;
}

/**
 * The name's glyph, or why there is none. `"server"` means that the hydrated `<svg>` holds the
 * server's drawing and has nothing yet to replace it with.
 *
 * An arrival comes as a store update, because React 19 holds a Suspense retry for about 300 ms.
 */
export function useGlyph(name: CurrentIconName | undefined): GlyphState | "server" {
  const store = name ? (stores.get(name) ?? createStore(name)) : unknownStore;
  const state = useSyncExternalStore(store.subscribe, store.read, store.readHydrating);
  const [serverName, setServerName] = useState(state === "server" ? name : undefined);

  if (!serverName) return state;
  // Another name clears the server's drawing, so going back to this one must not count on it.
  if (serverName !== name) setServerName(undefined);
  return serverName === name && !hasGlyph(state) ? "server" : state;
}
