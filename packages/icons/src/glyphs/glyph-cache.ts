import { revision } from "../../generated/revision.js";
import { isGlyph, type Glyph } from "./glyph.js";

export type GlyphState = Glyph | "loading" | "error";

/** Each name has watchers of its own, so an arrival re-renders only that name's icons. */
export interface CacheEntry {
  state: GlyphState;
  watchers: Set<() => void>;
}

// One cache for every copy of a contract on the page: under Module Federation a remote has its own
// `./eager/<name>` but the host's `<Icon>`. Copies of other builds read the entries, so a change to
// `CacheEntry` needs another key.
type Shared = Record<symbol, Map<string, CacheEntry> | undefined>;
const entries = ((globalThis as Shared)[Symbol.for(`icon-contract ${revision}`)] ??= new Map<
  string,
  CacheEntry
>());

export function cacheEntry(name: string): CacheEntry {
  let entry = entries.get(name);
  if (!entry) entries.set(name, (entry = { state: "loading", watchers: new Set() }));
  return entry;
}

export function hasGlyph(state: Glyph | string): state is Glyph {
  return typeof state === "object";
}

/** A glyph stays for good: neither a late failure nor a second copy replaces it. */
export function setGlyphState(name: string, state: GlyphState): void {
  const entry = cacheEntry(name);
  if (hasGlyph(entry.state)) return;
  entry.state = state;
  for (const watcher of entry.watchers) watcher();
}

/** Caches what a request brought, if it is a glyph. */
export function keepGlyph(name: string, data: unknown): void {
  if (isGlyph(data)) setGlyphState(name, data);
}
