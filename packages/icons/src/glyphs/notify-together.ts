const due = new Set<Set<() => void>>();
let batch: Promise<void> | undefined;

function notifyDue(): void {
  const groups = [...due];
  due.clear();
  batch = undefined;
  for (const watchers of groups) for (const watcher of watchers) watcher();
}

/**
 * Calls the watchers in a later task, along with all others that fall due by then. React commits a
 * store update at once, so each glyph of a burst would otherwise cost a commit of its own.
 */
export function notifyTogether(watchers: Set<() => void>): Promise<void> | void {
  if (watchers.size === 0) return;
  due.add(watchers);
  // jsdom has no channels.
  if (typeof MessageChannel === "undefined") return notifyDue();
  // A message rather than a timer, which background tabs throttle and test runners fake.
  return (batch ??= new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      notifyDue();
      resolve();
    };
    port2.postMessage(0);
  }));
}
