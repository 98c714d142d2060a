import { TIMEOUT_MS } from "../delivery/unless-stalled.js";
import { within } from "../delivery/within.js";
import { cacheEntry, hasGlyph } from "../glyphs/glyph-cache.js";
import { loadGlyph } from "../loading/load-glyph.js";
import { sendQueue } from "../loading/request-queue.js";
import { readNames, type PreloadResult } from "./read-names.js";
import { letWaitingIconsDraw } from "./waiting-icons.js";

/**
 * Fetches the glyphs for one raw DTO value or an iterable of them, so that their icons draw in
 * the first commit. Skips `null` and `undefined`, settles within 5 seconds and never rejects.
 *
 * @example
 * const { unknown } = await preload(items.map((item) => item.icon));
 */
export async function preload(values: unknown): Promise<PreloadResult> {
  const { names, unknown } = readNames(values);
  const tries = Promise.all(names.map(loadGlyph));
  await sendQueue();
  // A try can outlast the wait without failing, while bytes are still arriving.
  await within(tries, TIMEOUT_MS).catch(() => {});
  await letWaitingIconsDraw(names);
  const result: PreloadResult = { loaded: [], failed: [], unknown };
  for (const name of names) {
    result[hasGlyph(cacheEntry(name).state) ? "loaded" : "failed"].push(name);
  }
  return result;
}
