import type { CurrentIconName } from "../../icon-names.generated.js";
import { emitIconError } from "../errors/icon-errors.js";
import { cacheEntry, hasGlyph, setGlyphState } from "./glyph-cache.js";
import { importGlyph } from "./import-glyph.js";

const TIMEOUT_MS = 5000;
const RETRY_DELAYS_MS = [1000, 4000, 16_000];
/** How long after the last retry a newly mounted icon is worth another round. */
const COOL_DOWN_MS = 60_000;

interface Load {
  attempt?: Promise<void>;
  retries: number;
  retryTimer?: ReturnType<typeof setTimeout>;
  failedAt?: number;
}

const loads = new Map<CurrentIconName, Load>();

function reloadAll(): void {
  for (const name of loads.keys()) void loadGlyph(name);
}

function fail(name: CurrentIconName, load: Load, cause: unknown): Promise<void> {
  const isFirst = load.failedAt === undefined;
  const delay = RETRY_DELAYS_MS[load.retries++];
  load.failedAt = Date.now();
  if (delay) load.retryTimer = setTimeout(() => void attempt(name, load), delay);
  globalThis.addEventListener?.("online", reloadAll);
  if (isFirst) emitIconError({ name, reason: "load-failed", cause });
  return setGlyphState(name, "error");
}

function importInTime(name: CurrentIconName): Promise<void> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<void>((resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`No glyph after ${TIMEOUT_MS} ms.`)), TIMEOUT_MS);
    // An import cannot be cancelled, so one that outlives the timeout still delivers its glyph.
    importGlyph(name)
      .then((glyph) => setGlyphState(name, glyph))
      .then(resolve, reject);
  }).finally(() => clearTimeout(timer));
}

function attempt(name: CurrentIconName, load: Load): Promise<void> | undefined {
  clearTimeout(load.retryTimer);
  if (hasGlyph(cacheEntry(name).state)) return undefined;
  return (load.attempt ??= importInTime(name).catch((cause: unknown) => {
    load.attempt = undefined;
    if (!hasGlyph(cacheEntry(name).state)) return fail(name, load, cause);
  }));
}

/** Tries now, with a fresh round of retries behind it. Settles with that try and never rejects. */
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
