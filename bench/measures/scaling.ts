import type { Page } from "playwright-core";
import { LABELS } from "../contenders.js";
import { atMost, spread, times } from "../report/format.js";
import { interleave, median } from "../report/samples.js";
import type { Measure } from "./measure.js";

const IDS = ["contract", "inline"] as const;
type Id = (typeof IDS)[number];

interface Cost {
  time: number;
  heap: number;
}

const MOUNTS = 3;

/** The mount time of `count` icons, and the megabytes of JavaScript heap that they keep alive. */
async function mountCost(page: Page, count: number): Promise<Cost> {
  const session = await page.context().newCDPSession(page);
  const mount = async (count: number): Promise<Cost> => {
    const { script } = await page.evaluate((count) => bench.mount(count), count);
    await session.send("HeapProfiler.collectGarbage");
    return { time: script, heap: (await session.send("Runtime.getHeapUsage")).usedSize / 1e6 };
  };
  const mounts: Cost[] = [];
  for (let done = 0; done < MOUNTS; done++) mounts.push(await mount(count));
  const empty = await mount(0);
  return {
    time: median(mounts.map(({ time }) => time)),
    heap: median(mounts.map(({ heap }) => heap)) - empty.heap,
  };
}

export const scaling: Measure = async ({ onPage, rounds }) => {
  const samples = await interleave(IDS, rounds, (id) =>
    onPage(id, "", async (page) => {
      await page.evaluate(() => bench.preload());
      // Otherwise the smaller list would pay for warming the engine up, and flatter the growth.
      await mountCost(page, 3000);
      return { small: await mountCost(page, 1000), large: await mountCost(page, 10_000) };
    }),
  );
  const growths = (id: Id, key: keyof Cost): number[] =>
    samples(id).map(({ small, large }) => large[key] / small[key]);
  const row = (id: Id, key: keyof Cost, unit: string): string[] => [
    LABELS[id],
    unit,
    spread(samples(id).map(({ small }) => small[key])),
    spread(samples(id).map(({ large }) => large[key])),
    spread(growths(id, key)),
  ];

  return {
    title: "10,000 icons against 1,000",
    rows: [
      ["Contender", "Measure", "1,000", "10,000", "Growth"],
      ...IDS.map((id) => row(id, "time", "Mount, ms")),
      ...IDS.map((id) => row(id, "heap", "Heap, MB")),
    ],
    targets: (["time", "heap"] as const).map((key) =>
      atMost(
        `Growth in ${key} to 10,000 icons, at most inline's`,
        median(growths("contract", key)),
        median(growths("inline", key)),
        times,
      ),
    ),
  };
};
