/** Rejects after `ms`. An import cannot be cancelled, so `work` may still deliver afterwards. */
export function within<Result>(work: Promise<Result>, ms: number): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(reject, ms, new Error(`No glyph after ${ms} ms.`));
    work.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
}
