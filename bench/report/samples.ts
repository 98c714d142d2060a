/** The results of each round, by what was measured. */
export type Samples<Id extends string, Sample> = (id: Id) => Sample[];

/** Takes turns, and starts each round one place later, so that drift hits every id alike. */
export async function interleave<Id extends string, Sample>(
  ids: readonly Id[],
  rounds: number,
  measure: (id: Id) => Promise<Sample>,
): Promise<Samples<Id, Sample>> {
  const taken: { id: Id; sample: Sample }[] = [];
  for (let round = 0; round < rounds; round++) {
    const first = round % ids.length;
    for (const id of [...ids.slice(first), ...ids.slice(0, first)]) {
      taken.push({ id, sample: await measure(id) });
    }
  }
  return (id) => taken.filter((entry) => entry.id === id).map(({ sample }) => sample);
}

export function quantile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * share;
  const below = sorted[Math.floor(position)] ?? NaN;
  const above = sorted[Math.ceil(position)] ?? NaN;
  return below + (above - below) * (position % 1);
}

export function median(values: number[]): number {
  return quantile(values, 0.5);
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}
