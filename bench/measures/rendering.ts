import { LABELS, MENU_SIZE, PEERS } from "../contenders.js";
import { atMost, spread, times } from "../report/format.js";
import { interleave, median } from "../report/samples.js";
import type { Measure } from "./measure.js";

type Id = (typeof PEERS)[number];

const COUNT = 1000;
const MOUNTS = 5;
const RERENDERS = 50;

export const rendering: Measure = async ({ onPage, rounds }) => {
  const samples = await interleave(PEERS, rounds, (id) =>
    onPage(id, "", async (page) => {
      const firstCommit = await page.evaluate(() => bench.preload());
      const mounts = [];
      for (let done = 0; done < MOUNTS; done++) {
        mounts.push(await page.evaluate((count) => bench.mount(count), COUNT));
      }
      return {
        firstCommit,
        mount: median(mounts.map(({ script }) => script)),
        withLayout: median(mounts.map(({ withLayout }) => withLayout)),
        rerender: await page.evaluate(([count, times]) => bench.rerender(count, times), [
          COUNT,
          RERENDERS,
        ] as const),
      };
    }),
  );
  type Key = keyof ReturnType<typeof samples>[number];
  const of = (id: Id, key: Key): number[] => samples(id).map((sample) => sample[key]);
  const ratio = (key: Key, id: Id, base: Id): number => median(of(id, key)) / median(of(base, key));
  const cell = (id: Id, key: Key): string =>
    `${spread(of(id, key))}, ${times(ratio(key, id, "inline"))}`;
  const fewestDrawn = (id: Id): number => Math.min(...of(id, "firstCommit"));

  return {
    title: "1,000 loaded icons, ms and against inline `<svg>`",
    rows: [
      ["Contender", "First commit after preload", "Mount", "Mount, style and layout", "Re-render"],
      ...PEERS.map((id) => [
        LABELS[id],
        `${fewestDrawn(id)} of ${MENU_SIZE}`,
        cell(id, "mount"),
        cell(id, "withLayout"),
        cell(id, "rerender"),
      ]),
    ],
    targets: [
      {
        measure: "Drawn in the first commit after preload",
        target: String(MENU_SIZE),
        result: String(fewestDrawn("contract")),
        met: fewestDrawn("contract") === MENU_SIZE,
      },
      atMost("Mount, against inline `<svg>`", ratio("mount", "contract", "inline"), 1.1),
      atMost("Mount, against `DynamicIcon`", ratio("mount", "contract", "lucide"), 1 / 3),
      atMost("Re-render, against inline `<svg>`", ratio("rerender", "contract", "inline"), 1.5),
    ],
  };
};
