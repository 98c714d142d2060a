import { build, type BuildOptions } from "esbuild";
import type { Browser } from "playwright-core";
import { PNG } from "pngjs";

const CELL = 40;
const COLUMNS = 40;

const STYLE = `body { margin: 0; font: 20px/1 sans-serif; color: #123 }
main { display: grid; grid-template-columns: repeat(${COLUMNS}, ${CELL}px); grid-auto-rows: ${CELL}px }
main > div { overflow: hidden; white-space: nowrap }`;

/**
 * Bundles `source`, which exports `cells` as pairs of a label and an element, and draws them in a
 * grid. Gives each cell's pixels by its label, and the value of its export `facts`.
 */
export async function drawPage(
  browser: Browser,
  root: string,
  source: string,
  options?: BuildOptions,
) {
  const { outputFiles } = await build({
    stdin: {
      contents: `${source}
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
const main = document.body.appendChild(document.createElement("main"));
flushSync(() => createRoot(main).render(cells.map(([label, cell]) => <div key={label} title={label}>{cell}</div>)));
window.facts = typeof facts === "undefined" ? undefined : facts;`,
      loader: "tsx",
      resolveDir: root,
    },
    bundle: true,
    write: false,
    outdir: "out",
    jsx: "automatic",
    logLevel: "error",
    define: { "process.env.NODE_ENV": '"production"' },
    ...options,
  });
  const page = await browser.newPage({ viewport: { width: CELL * COLUMNS, height: CELL } });
  try {
    await page.addStyleTag({ content: STYLE });
    for (const { path, text } of outputFiles.toReversed()) {
      await (path.endsWith(".css") ? page.addStyleTag({ content: text }) : page.evaluate(text));
    }
    const facts = await page.evaluate("window.facts");
    // Both sides load their glyphs late, and neither says when it is done.
    for (
      let before, now;
      (now = await page.content()) !== before || /<svg[^>]*><\/svg>/.test(now);
      before = now
    ) {
      await page.waitForTimeout(300);
    }
    const labels = await page.$$eval("main > div", (cells) => cells.map((it) => it.title));
    const image = PNG.sync.read(await page.screenshot({ fullPage: true }));
    const pixelsOf = (index: number) => {
      const cell = new PNG({ width: CELL, height: CELL });
      PNG.bitblt(
        image,
        cell,
        (index % COLUMNS) * CELL,
        Math.floor(index / COLUMNS) * CELL,
        CELL,
        CELL,
      );
      return cell.data;
    };
    return { facts, image, cells: new Map(labels.map((label, index) => [label, pixelsOf(index)])) };
  } finally {
    await page.close();
  }
}

type Drawn = Awaited<ReturnType<typeof drawPage>>;

/** The labels of the cells in which a pixel's channel differs by more than `tolerance`. */
export function differing(before: Drawn, after: Drawn, tolerance = 0) {
  return [...before.cells]
    .filter(([label, pixels]) => {
      const other = after.cells.get(label);
      return !other || pixels.some((value, at) => Math.abs(value - other[at]) > tolerance);
    })
    .map(([label]) => label);
}

export function blank({ cells }: Drawn) {
  return [...cells]
    .filter(([, pixels]) => pixels.every((it) => it === 255))
    .map(([label]) => label);
}
