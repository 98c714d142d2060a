import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { entryBytes } from "../../tests/support/package-bytes.js";
import { MENU_SIZE } from "../contenders.js";
import { atMost, figure, kilobytes, spread, type Target } from "../report/format.js";
import { interleave, median } from "../report/samples.js";
import { sitePath } from "../setup/build-pages.js";
import { pageOpener } from "../setup/open-page.js";
import { readColdLoad } from "../setup/read-cold-load.js";
import { LINKS, startSlowServer, type Link } from "../setup/slow-server.js";
import { timeCommand } from "../setup/team-app.js";
import {
  countSameSpellings,
  installStoredApps,
  PROVIDERS,
  timeImport,
} from "../stored/stored-app.js";
import { buildStoredPages, storedAnswers, storedNames } from "../stored/stored-pages.js";
import type { Bench, Measure } from "./measure.js";

interface Part {
  rows: string[][];
  targets: Target[];
}

const ROWS = 1_000_000;
const RACERS = ["endpoint", "lucide", "iconify"] as const;
const TITLES = {
  lucide: "`DynamicIcon`",
  iconify: "Iconify",
  contract: "adopted, no plugin",
  pack: "adopted, pack",
  endpoint: "adopted, endpoint",
};

const seconds = (time: number): string => `${figure(time)} s`;

async function imports(app: string, clone: string, rounds: number): Promise<Part> {
  const samples = await interleave(PROVIDERS, rounds, (provider) =>
    timeImport(app, clone, provider),
  );
  const [lucide] = samples("lucide-react");
  const part: Part = { rows: [], targets: [] };
  for (const provider of PROVIDERS) {
    const names = samples(provider)[0]?.names ?? NaN;
    const share = names / (lucide?.names ?? NaN);
    for (const [step, title, limit] of [
      ["import", "`import`", 20],
      ["build", "A new clone's `build`", 5],
    ] as const) {
      const times = samples(provider).map((sample) => sample[step]);
      part.rows.push([`${title}, ${provider}, ${figure(names)} names, s`, spread(times)]);
      part.targets.push(atMost(`${title}, ${provider}`, median(times), limit * share, seconds));
    }
  }
  return part;
}

function entries(app: string): Part {
  const bytes = (id: keyof typeof TITLES): number =>
    entryBytes(sitePath(app, id)) - entryBytes(sitePath(app, "none"));
  return {
    rows: (["lucide", "contract", "pack", "endpoint"] as const).map((id) => [
      `Entry, ${TITLES[id]}`,
      kilobytes(bytes(id)),
    ]),
    targets: (["pack", "endpoint"] as const).map((id) =>
      atMost(
        `All of Lucide, entry, ${TITLES[id]}, against \`DynamicIcon\``,
        bytes(id) / bytes("lucide"),
        0.25,
      ),
    ),
  };
}

async function coldLoads(app: string, { browser, rounds }: Bench): Promise<Part> {
  const server = await startSlowServer(sitePath(app), [], await storedAnswers(app));
  const onPage = pageOpener(browser, server);
  const query = `?names=${storedNames(app).join()}`;
  const part: Part = { rows: [], targets: [] };
  for (const link of Object.keys(LINKS) as Link[]) {
    const loads = await interleave(RACERS, rounds, (id) => onPage(id, query, readColdLoad, link));
    for (const [key, start] of [
      ["fromRender", "the data"],
      ["fromNavigation", "navigation"],
    ] as const) {
      const times = (id: (typeof RACERS)[number]): number[] => loads(id).map((load) => load[key]);
      const title = `${MENU_SIZE} stored names, ${link}, from ${start}`;
      part.rows.push(...RACERS.map((id) => [`${title}, ${TITLES[id]}, ms`, spread(times(id))]));
      for (const id of ["lucide", "iconify"] as const) {
        const ratio = median(times("endpoint")) / median(times(id));
        part.targets.push(atMost(`${title}, against ${TITLES[id]}`, ratio, 1));
      }
    }
  }
  server.close();
  return part;
}

async function timeCheck(app: string): Promise<number> {
  const names = storedNames(app);
  const file = join(app, "export.csv");
  writeFileSync(file, "id,title,icon\n");
  for (let start = 0; start < ROWS; start += 10_000) {
    const ids = Array.from({ length: 10_000 }, (_, at) => start + at);
    appendFileSync(
      file,
      ids.map((id) => `${id},"Project ${id}",${names[id % names.length]}\n`).join(""),
    );
  }
  return timeCommand(app, "check", "--stored", file);
}

export const stored: Measure = async (bench) => {
  const [app, clone] = [
    join(bench.project, "..", "stored app"),
    join(bench.project, "..", "stored clone"),
  ];
  await installStoredApps(app, clone);
  const imported = await imports(app, clone, bench.fewRounds);
  await timeImport(app, clone, "lucide-react");
  await buildStoredPages(app);
  const { same, all } = countSameSpellings(app);
  const parts = [entries(app), await coldLoads(app, bench), imported];
  return {
    title: "All of a provider, under its stored names",
    rows: [
      ["Measure", "Result"],
      ["Lucide's spellings that draw the same elements", `${figure(same)} of ${figure(all)}`],
      ...parts.flatMap((part) => part.rows),
      [`\`check --stored\`, ${figure(ROWS)} rows of CSV, s`, figure(await timeCheck(app))],
    ],
    targets: [
      atMost("Lucide's spellings that draw another picture, or none", all - same, 0, figure),
      ...parts.flatMap((part) => part.targets),
    ],
  };
};
