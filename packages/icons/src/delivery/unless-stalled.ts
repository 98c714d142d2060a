export const TIMEOUT_MS = 5000;

/** For each import that is under way, the function that starts its wait again. */
export const underWay = new Set<() => void>();

/**
 * Rejects once no import at all has arrived for `ms`: one that is queued behind others on a slow
 * link has not failed. An import cannot be cancelled, so `work` may still deliver afterwards.
 */
export function unlessStalled(work: Promise<unknown>, ms: number): Promise<void> {
  let timer: ReturnType<typeof setTimeout>;
  let restart: () => void;
  return new Promise<void>((resolve, reject) => {
    restart = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => reject(new Error(`No glyph after ${ms} ms.`)), ms);
    };
    restart();
    underWay.add(restart);
    work.then(() => {
      for (const each of underWay) each();
      resolve();
    }, reject);
  }).finally(() => {
    clearTimeout(timer);
    underWay.delete(restart);
  });
}
