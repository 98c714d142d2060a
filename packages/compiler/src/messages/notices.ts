import { AsyncLocalStorage } from "node:async_hooks";

const listener = new AsyncLocalStorage<(notice: string) => void>();

/** Runs `work`, and hands `onNotice` whatever it has to say before it ends. */
export function withNotices<T>(onNotice: (notice: string) => void, work: () => T): T {
  return listener.run(onNotice, work);
}

/** Tells the user of something that any command can meet and that cannot wait for its result. */
export function notify(notice: string): void {
  listener.getStore()?.(notice);
}
