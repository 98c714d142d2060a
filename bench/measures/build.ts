import { LABELS, PEERS } from "../contenders.js";
import { atMost, spread } from "../report/format.js";
import { interleave, median, timed } from "../report/samples.js";
import { buildPage } from "../setup/build-pages.js";
import type { Measure } from "./measure.js";

export const build: Measure = async ({ project, fewRounds }) => {
  const samples = await interleave(PEERS, fewRounds, (id) => timed(() => buildPage(project, id)));
  const ratio = median(samples("contract")) / median(samples("lucide"));

  return {
    title: "The app's `vite build`",
    rows: [["Contender", "ms"], ...PEERS.map((id) => [LABELS[id], spread(samples(id))])],
    targets: [atMost("The app's build, against `DynamicIcon`", ratio, 1)],
  };
};
