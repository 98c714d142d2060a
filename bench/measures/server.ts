import { LABELS } from "../contenders.js";
import { atMost, spread, times } from "../report/format.js";
import { interleave, median } from "../report/samples.js";
import { renderOnServer } from "../setup/build-pages.js";
import type { Measure } from "./measure.js";

// The lazy peers draw nothing in `renderToString` until their data is bundled with the server.
const IDS = ["contract", "inline", "fluent-registry"] as const;
const COUNT = 1000;

export const server: Measure = async ({ project, rounds }) => {
  const samples = await interleave(IDS, rounds, async (id) => {
    const { time, html } = await renderOnServer(project, id, COUNT);
    const drawn = html.split("<path").length - 1;
    if (drawn !== COUNT) throw new Error(`${id} drew ${drawn} of ${COUNT} icons on the server.`);
    return time;
  });
  const ratio = (id: (typeof IDS)[number]): number =>
    median(samples(id)) / median(samples("inline"));

  return {
    title: "`renderToString` of 1,000 icons",
    rows: [
      ["Contender", "ms", "Against inline"],
      ...IDS.map((id) => [LABELS[id], spread(samples(id)), times(ratio(id))]),
    ],
    targets: [atMost("`renderToString`, against inline `<svg>`", ratio("contract"), 1.3)],
  };
};
