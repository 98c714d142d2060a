import { TIMEOUT_MS } from "../delivery/unless-stalled.js";
import { cacheEntry, hasGlyph } from "../glyphs/glyph-cache.js";
import { loadGlyph } from "../glyphs/load-glyph.js";
import { sendQueue } from "../glyphs/request-queue.js";
import { nextTask } from "./next-task.js";
import { readNames, type PreloadResult } from "./read-names.js";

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
  await new Promise((resolve) => {
    setTimeout(resolve, TIMEOUT_MS);
    void tries.then(resolve);
  });
  // React draws the icons that were waiting in a task of its own, and they then stop watching.
  // WebKit does not order the messages of two channels, so one turn may not be enough. A failed or
  // suspended icon goes on watching, hence the limit. jsdom has no channels.
  for (let turns = 20; turns-- && globalThis.MessageChannel;) {
    if (names.some((name) => cacheEntry(name).watchers.size)) await nextTask();
  }
  const result: PreloadResult = { loaded: [], failed: [], unknown };
  for (const name of names) {
    result[hasGlyph(cacheEntry(name).state) ? "loaded" : "failed"].push(name);
  }
  return result;
}
