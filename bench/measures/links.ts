import { LABELS, LIST_SIZE, MENU_SIZE } from "../contenders.js";
import { atMost, figure, kilobytes, spread, type Target } from "../report/format.js";
import { interleave, median, type Samples } from "../report/samples.js";
import { readColdLoad, type ColdLoad } from "../setup/read-cold-load.js";
import { LINKS, type Link } from "../setup/slow-server.js";
import type { Measure } from "./measure.js";

const IDS = ["contract", "pack", "endpoint", "iconify"] as const;
type Id = (typeof IDS)[number];

interface Case {
  link: Link;
  count: number;
  loads: Samples<Id, ColdLoad>;
}

function of({ loads }: Case, id: Id, key: keyof ColdLoad): number[] {
  return loads(id).map((load) => load[key]);
}

/** The deliveries that are meant to beat Iconify in a case. */
function rivals({ link, count }: Case): Id[] {
  if (link !== "40 ms") return ["endpoint"];
  return ["endpoint", count === MENU_SIZE ? "pack" : "contract"];
}

function targetsOf(each: Case): Target[] {
  const time = (id: Id): number => median(of(each, id, "fromRender"));
  return rivals(each).map((id) =>
    atMost(
      `${LABELS[id]}, ${each.count} names, ${each.link}, against Iconify`,
      time(id) / time("iconify"),
      1,
    ),
  );
}

export const links: Measure = async ({ icons, onPage, rounds }) => {
  const cases: Case[] = [];
  for (const link of Object.keys(LINKS) as Link[]) {
    for (const list of [icons.menu, icons.list]) {
      const query = `?names=${list.map(({ name }) => name).join()}`;
      const loads = await interleave(IDS, rounds, (id) => onPage(id, query, readColdLoad, link));
      cases.push({ link, count: list.length, loads });
    }
  }
  const traffic = (each: Case, id: Id): string =>
    `${figure(median(of(each, id, "requests")))}, ${kilobytes(median(of(each, id, "bytes")))}`;

  return {
    title: `${MENU_SIZE} and ${LIST_SIZE} names from a backend, cold, ms from \`preload\` to drawn`,
    rows: [
      ["Link", "Names", ...IDS.map((id) => LABELS[id])],
      ...cases.map((each) => [
        each.link,
        figure(each.count),
        ...IDS.map((id) => spread(of(each, id, "fromRender"))),
      ]),
      ...cases
        .slice(0, 2)
        .map((each) => [
          "Requests, bytes",
          figure(each.count),
          ...IDS.map((id) => traffic(each, id)),
        ]),
    ],
    targets: cases.flatMap(targetsOf),
  };
};
