let message: Promise<void> | undefined;

// A message rather than a timer, which background tabs throttle and test runners fake.
function nextTask(): Promise<void> {
  return (message ??= new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      message = undefined;
      resolve();
    };
    port2.postMessage(0);
  }));
}

/**
 * Calls the watchers in a later task, along with all others that fall due by then. React commits a
 * store update at once, so each glyph of a burst would otherwise cost a commit of its own.
 */
export async function notifyTogether(watchers: Set<() => void>): Promise<void> {
  // jsdom has no channels.
  if (watchers.size > 0 && typeof MessageChannel !== "undefined") await nextTask();
  for (const watcher of watchers) watcher();
}
