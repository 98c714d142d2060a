import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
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
const KEYSTROKES = QUERIES.flatMap((query) => [...query].map((_, at) => query.slice(0, at + 1)));

/** How long someone looks at the picker before typing. */
const LOOK_MS = 1000;

interface Typing {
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
  await page.waitForTimeout(LOOK_MS);
  const first = await type("s");
  await page.waitForSelector("[aria-busy=false]");
  const later: number[] = [];
  for (const text of KEYSTROKES) later.push(await type(text));
  return { first, later };
}

/** The ranking alone, in Node, once its index is built. */
async function timeSearches(catalog: string): Promise<number[]> {
  const { searchIcons } = await import(pathToFileURL(catalog).href);
  searchIcons("zzqx");
  return KEYSTROKES.map((text) => {
    const started = performance.now();
    searchIcons(text);
    return performance.now() - started;
  });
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

  const searches = await timeSearches(join(app.folder, "icons/dist/esm/src/catalog/index.js"));
  const first = samples("picker").map((typing) => typing.first);
  const later = samples("picker").flatMap((typing) => typing.later);
  const slowest = samples("picker").map((typing) => Math.max(...typing.later));
  const ms = (time: number): string => `${figure(time)} ms`;
  return {
    title: `A keystroke in the picker over Tabler's ${names} names: search, render and layout, ms`,
    rows: [
      ["Keystroke", "ms"],
      ["The first, a second after opening", spread(first)],
      ["Any later one", spread(later)],
      ["The slowest later one of a round", spread(slowest)],
      ["The search alone, in Node", spread(searches)],
    ],
    targets: [
      atMost("A keystroke's search alone, the slowest", Math.max(...searches), FRAME_MS, ms),
      atMost("A keystroke in the picker", median(later), FRAME_MS, ms),
      atMost("The slowest keystroke after the first", median(slowest), FRAME_MS, ms),
      atMost("The first keystroke", median(first), FRAME_MS, ms),
    ],
  };
};
