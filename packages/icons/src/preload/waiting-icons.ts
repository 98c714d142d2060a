import { cacheEntry } from "../glyphs/glyph-cache.js";

/** An icon that failed, or that a Suspense boundary hides, goes on watching. */
const MAX_TASKS = 20;

/** A message rather than a timer, which background tabs throttle and test runners fake. */
function nextTask(): Promise<unknown> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => resolve(port1.close());
    port2.postMessage(0);
  });
}

/**
 * Lets React draw the icons that were waiting for these names, which then stop watching. React does
 * that in a task of its own. WebKit does not order it with ours, so one task may not be enough.
 */
export async function letWaitingIconsDraw(names: string[]): Promise<void> {
  // jsdom has no channels.
  for (let tasks = 0; tasks < MAX_TASKS && globalThis.MessageChannel; tasks++) {
    if (names.some((name) => cacheEntry(name).watchers.size)) await nextTask();
  }
}
