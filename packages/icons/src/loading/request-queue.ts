import type { CurrentIconName } from "../../icon-names.generated.js";
import { deliver } from "../delivery/deliver.js";

// Rendering only queues names, and the commit sends them: React renders a transition in slices,
// and the icons of all of them belong in one request.

/** How long the last name waits for a commit, which a suspended or static render never has. */
const WAIT_MS = 100;

const queue = new Map<CurrentIconName, (outcome?: Promise<void>) => void>();
let timer: ReturnType<typeof setTimeout> | undefined;

/** Hands every queued name to the delivery, once the code that is running has added its own. */
export async function sendQueue(): Promise<void> {
  await undefined;
  const outcomes = deliver([...queue.keys()]);
  for (const settle of queue.values()) settle(outcomes.shift());
  queue.clear();
}

/** Adds a name to the next batch, and settles when the try at it is over. */
export function requestGlyph(name: CurrentIconName): Promise<void> {
  clearTimeout(timer);
  timer = setTimeout(sendQueue, WAIT_MS);
  return new Promise((resolve) => queue.set(name, resolve));
}
