import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { atMost, figure, spread } from "../report/format.js";
import { interleave, median } from "../report/samples.js";
import { contractApp } from "../setup/contract-app.js";
import { pageOpener } from "../setup/open-page.js";
import { startSlowServer } from "../setup/slow-server.js";
import type { Measure } from "./measure.js";

const FRAME_MS = 1000 / 60;

/** Common first letters, several words, slips and a miss, each typed a letter at a time. */
const QUERIES = ["arrow left", "settings", "circle", "calender", "trsh", "brand git", "zzqx"];

interface Typing {
  /** It also builds the index of names. */
  first: number;
  later: number[];
}

async function typeQueries(page: Page): Promise<Typing> {
  const type = async (text: string): Promise<number> => {
    const time = await page.evaluate<number>(`bench.type(${JSON.stringify(text)})`);
    await page.waitForTimeout(100);
    return time;
  };
  await page.evaluate(() => bench.cold);
  const first = await type("s");
  await page.waitForSelector("[aria-busy=false]");
  const later: number[] = [];
  for (const query of QUERIES) {
    for (let length = 1; length <= query.length; length++) {
      later.push(await type(query.slice(0, length)));
    }
  }
  return { first, later };
}

export const keystroke: Measure = async ({ project, icons, browser, fewRounds }) => {
  const app = await contractApp(project, "tabler-app");
  await app.iconContract("import", "@tabler/icons-react");
  const manifest = readFileSync(join(app.folder, "icons/dist/contract.json"), "utf8");
  const names = figure(JSON.parse(manifest).icons.length);
  const site = await app.buildPages({
    picker: { source: "picker.jsx", plugin: { delivery: "pack" } },
  });
  const server = await startSlowServer(site, icons.fluent);
  const onPage = pageOpener(browser, server);
  const samples = await interleave(["picker"], fewRounds, (id) => onPage(id, "", typeQueries));
  server.close();

  const first = samples("picker").map((typing) => typing.first);
  const later = samples("picker").flatMap((typing) => typing.later);
  const slowest = samples("picker").map((typing) => Math.max(...typing.later));
  const ms = (time: number): string => `${figure(time)} ms`;
  return {
    title: `A keystroke in the picker over Tabler's ${names} names: search, render and layout, ms`,
    rows: [
      ["Keystroke", "ms"],
      ["The first, which builds an index", spread(first)],
      ["Any later one", spread(later)],
      ["The slowest later one of a round", spread(slowest)],
    ],
    targets: [
      atMost("A keystroke in the picker", median(later), FRAME_MS, ms),
      atMost("The slowest keystroke after the first", median(slowest), FRAME_MS, ms),
      atMost("The first keystroke", median(first), FRAME_MS, ms),
    ],
  };
};
