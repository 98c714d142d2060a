import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { startServer } from "../../tests/consumers/test/serve.js";
import { atMost, figure, spread } from "../report/format.js";
import { interleave, median, timed } from "../report/samples.js";
import { viteBuild } from "../setup/build-pages.js";
import { FIRST_SCREEN, largeApp, MODULES, type AppKind } from "../setup/large-app.js";
import { writeFiles } from "../setup/write-files.js";
import type { Measure } from "./measure.js";

const LABELS: Record<AppKind, string> = {
  pack: "icon-contract, pack",
  lucide: "Imports from Lucide",
  fluent: "Imports from Fluent",
};
const KINDS = ["pack", "lucide", "fluent"] as const;

/** From the command to the first route on screen, with no cache of pre-bundled packages. */
async function devStart(project: string, root: string, browser: Browser): Promise<number> {
  const page = await browser.newPage();
  const started = performance.now();
  const server = await startServer(project, "vite", [
    root,
    "--force",
    "--host=127.0.0.1",
    "--port=0",
  ]);
  try {
    await page.goto(server.url, { timeout: 0 });
    const last = page.locator("svg:not(:empty)").nth(FIRST_SCREEN - 1);
    await last.waitFor({ state: "attached", timeout: 120_000 });
    return performance.now() - started;
  } finally {
    await page.close();
    await server.close();
  }
}

export const app: Measure = async ({ project, icons, browser, rounds }) => {
  const rootOf = (kind: AppKind): string => join(project, "apps", kind);
  for (const kind of KINDS) writeFiles(rootOf(kind), largeApp(kind, icons.fluent));

  const samples = {
    Build: await interleave(KINDS, rounds, (kind) =>
      timed(() => viteBuild(project, [rootOf(kind)])),
    ),
    "Dev server": await interleave(KINDS, rounds, (kind) =>
      devStart(project, rootOf(kind), browser),
    ),
  };
  const columns = Object.entries(samples);

  return {
    title: `An app of ${figure(MODULES)} modules, ms`,
    rows: [
      ["Icons", ...Object.keys(samples), "Scripts written"],
      ...KINDS.map((kind) => [
        LABELS[kind],
        ...columns.map(([, of]) => spread(of(kind))),
        figure(readdirSync(join(rootOf(kind), "dist/assets")).length),
      ]),
    ],
    targets: columns.flatMap(([what, of]) =>
      (["lucide", "fluent"] as const).map((base) =>
        atMost(
          `${what} of the large app, against ${LABELS[base].replace("I", "i")}`,
          median(of("pack")) / median(of(base)),
          1.1,
        ),
      ),
    ),
  };
};
