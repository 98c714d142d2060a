import type { CurrentIconName } from "../../icon-names.generated.js";
import { emitIconError } from "../errors/icon-errors.js";
import { cacheEntry, hasGlyph, setGlyphState } from "../glyphs/glyph-cache.js";
import { requestGlyph, sendQueue } from "./request-queue.js";

const RETRY_DELAYS_MS = [1000, 4000, 16_000];
/** How long after the last retry a newly mounted icon is worth another round. */
const COOL_DOWN_MS = 60_000;

interface Load {
  attempt?: Promise<void>;
  /** In this round of retries. */
  failures: number;
  timer?: ReturnType<typeof setTimeout>;
  /** Until this time, a newly mounted icon does not repeat the last failure. */
  quietUntil?: number;
}

const loads = new Map<CurrentIconName, Load>();

function reloadAll(): void {
  for (const name of loads.keys()) void loadGlyph(name);
  void sendQueue();
}

// The first timer takes along every name that is as far into its round, so that names which failed
// in one request are tried again in one.
function retryAll(failures: number): void {
  for (const [name, load] of loads) if (load.failures === failures) void attempt(name, load);
  void sendQueue();
}

function fail(name: CurrentIconName, load: Load, cause: unknown): void {
  const delay = RETRY_DELAYS_MS[load.failures++];
  if (delay) load.timer = setTimeout(retryAll, delay, load.failures);
  globalThis.addEventListener?.("online", reloadAll);
  load.quietUntil = Date.now() + COOL_DOWN_MS;
  // Only the first failure finds the name still loading.
  if (cacheEntry(name).state === "error") return;
  setGlyphState(name, "error");
  emitIconError({ name, reason: "load-failed", cause });
}

function attempt(name: CurrentIconName, load: Load): Promise<void> | undefined {
  clearTimeout(load.timer);
  if (hasGlyph(cacheEntry(name).state)) return undefined;
  const end = (cause: unknown): void => {
    load.attempt = undefined;
    if (!hasGlyph(cacheEntry(name).state)) fail(name, load, cause ?? new Error("No glyph loaded."));
  };
  return (load.attempt ??= requestGlyph(name).then(end, end));
}

/** Joins the next batch, with a fresh round of retries behind it. Settles with that try and never rejects. */
export function loadGlyph(name: CurrentIconName): Promise<void> | undefined {
  const load = loads.get(name) ?? { failures: 0 };
  load.failures = 0;
  loads.set(name, load);
  return attempt(name, load);
}

/** Like `loadGlyph`, for icons: however many mount, they do not repeat a recent failure. */
export function ensureGlyph(name: CurrentIconName): Promise<void> | undefined {
  return Date.now() < (loads.get(name)?.quietUntil ?? 0) ? undefined : loadGlyph(name);
}
