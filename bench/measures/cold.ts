import { LABELS, MENU_SIZE, PEERS } from "../contenders.js";
import { atMost, figure, kilobytes, spread, times } from "../report/format.js";
import { interleave, median } from "../report/samples.js";
import { readColdLoad, type ColdLoad } from "../setup/read-cold-load.js";
import type { Measure } from "./measure.js";

const IDS = [
  ...PEERS,
  "literals",
  "pack",
  "endpoint",
  "bare-import",
  "import-and-render",
  "eager-menu",
  "eager-all",
  "server-rendered",
] as const;
type Id = (typeof IDS)[number];

export const cold: Measure = async ({ onPage, rounds }) => {
  const menus = await interleave(IDS, rounds, (id) =>
    onPage(id, `?cold=${MENU_SIZE}`, readColdLoad),
  );
  const singles = await interleave(["contract"], rounds, (id) =>
    onPage(id, "?cold=1", readColdLoad),
  );
  const of = (id: Id, key: keyof ColdLoad): number[] => menus(id).map((load) => load[key]);
  const ratio = (id: Id, base: Id): number =>
    median(of(id, "fromRender")) / median(of(base, "fromRender"));
  const slowestArrival = Math.max(...singles("contract").map(({ fromArrival }) => fromArrival));

  return {
    title: `Cold, until ${MENU_SIZE} icons are in the page, ms`,
    rows: [
      [
        "Contender",
        "From first render",
        "Against ours",
        "From navigation",
        "Requests",
        "Bytes",
        "Before the first request",
        "After the last response",
      ],
      ...IDS.map((id) => [
        LABELS[id],
        spread(of(id, "fromRender")),
        times(ratio(id, "contract")),
        spread(of(id, "fromNavigation")),
        figure(median(of(id, "requests"))),
        kilobytes(median(of(id, "bytes"))),
        ...(["toFirstRequest", "fromArrival"] as const).map((key) =>
          median(of(id, "requests")) > 0 ? figure(median(of(id, key))) : "",
        ),
      ]),
    ],
    targets: [
      atMost(
        "Literal names, from navigation, against inline `<svg>`",
        median(of("literals", "fromNavigation")) / median(of("inline", "fromNavigation")),
        1.1,
      ),
      atMost("Literal names, glyph requests", Math.max(...of("literals", "requests")), 0, figure),
      atMost("Cold, against bare `import()`", ratio("contract", "bare-import"), 1.15),
      atMost("Cold, against `DynamicIcon`", ratio("contract", "lucide"), 1),
      atMost(
        "From a module's arrival to its glyph, slowest round",
        slowestArrival,
        50,
        (time) => `${figure(time)} ms`,
      ),
    ],
  };
};
