import type { CurrentIconName } from "../../icon-names.generated.js";
import { emitIconError } from "../errors/icon-errors.js";
import { cacheEntry, hasGlyph, setGlyphState } from "./glyph-cache.js";
import { requestGlyph, sendQueue } from "./request-queue.js";

const RETRY_DELAYS_MS = [1000, 4000, 16_000];
const TOGETHER_MS = 500;
/** How long after the last retry a newly mounted icon is worth another round. */
const COOL_DOWN_MS = 60_000;

interface Load {
  attempt?: Promise<void>;
  retries: number;
  retryAt?: number;
  retryTimer?: ReturnType<typeof setTimeout>;
  failedAt?: number;
}

const loads = new Map<CurrentIconName, Load>();

function reloadAll(): void {
  for (const name of loads.keys()) void loadGlyph(name);
  void sendQueue();
}

// Names that failed in one request are tried again in one, though each has a timer of its own.
function retryDue(time: number): void {
  for (const [name, load] of loads) {
    if ((load.retryAt ?? Infinity) < time + TOGETHER_MS) void attempt(name, load);
  }
  void sendQueue();
}

function fail(name: CurrentIconName, load: Load, cause: unknown): Promise<void> {
  const isFirst = load.failedAt === undefined;
  const delay = RETRY_DELAYS_MS[load.retries++];
  load.failedAt = Date.now();
  if (delay) {
    const retryAt = (load.retryAt = load.failedAt + delay);
    load.retryTimer = setTimeout(() => retryDue(retryAt), delay);
  }
  globalThis.addEventListener?.("online", reloadAll);
  if (isFirst) emitIconError({ name, reason: "load-failed", cause });
  return setGlyphState(name, "error");
}

function attempt(name: CurrentIconName, load: Load): Promise<void> | undefined {
  clearTimeout(load.retryTimer);
  load.retryAt = undefined;
  if (hasGlyph(cacheEntry(name).state)) return undefined;
  const end = (cause: unknown): Promise<void> | undefined => {
    load.attempt = undefined;
    return hasGlyph(cacheEntry(name).state) ? undefined : fail(name, load, cause);
  };
  return (load.attempt ??= requestGlyph(name).then(
    () => end(new Error("The icon's module holds no glyph.")),
    end,
  ));
}

/** Tries with the next batch, with a fresh round of retries behind it. Settles with that try and never rejects. */
export function loadGlyph(name: CurrentIconName): Promise<void> | undefined {
  const load = loads.get(name) ?? { retries: 0 };
  load.retries = 0;
  loads.set(name, load);
  return attempt(name, load);
}

/** Like `loadGlyph`, for icons: however many mount, they do not repeat a recent failure. */
export function ensureGlyph(name: CurrentIconName): Promise<void> | undefined {
  const load = loads.get(name);
  if (load?.attempt) return load.attempt;
  if (Date.now() - (load?.failedAt ?? -Infinity) > COOL_DOWN_MS) return loadGlyph(name);
  return undefined;
}
