import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { PNG } from "pngjs";

const WIDTH = 1200;

export interface Comparison {
  file: string;
  /** How many pixels are not exactly the same. */
  pixels: number;
  /** The largest difference in a channel, of 255. */
  most: number;
}

interface Pair {
  file: string;
  size: number;
  original: string;
  icon: string;
}

function pairsOf(root: string): Pair[] {
  const require = createRequire(join(root, "package.json"));
  const { Icon } = require(require("./package.json").name);
  const { createElement } = require("react");
  const { renderToStaticMarkup } = require("react-dom/server");
  const files: Record<string, { name: string; variant: string }> =
    require("./icons/imported.json").files;
  return Object.entries(files).map(([file, { name, variant }]) => {
    const original = readFileSync(join(root, file), "utf8");
    const size = Number(/<svg[^>]* height="(\d+)"/.exec(original)?.[1]);
    const icon = renderToStaticMarkup(createElement(Icon, { name, variant, size }));
    return { file, size, original, icon };
  });
}

/**
 * Has Chromium draw each file that the built contract at `root` has imported, and the `<Icon>` of
 * its name, both in a square of the file's own height.
 */
export async function compareImport(browser: Browser, root: string): Promise<Comparison[]> {
  let [x, y, rowHeight] = [0, 0, 0];
  const placed = pairsOf(root).map((pair) => {
    if (x + pair.size > WIDTH) [x, y, rowHeight] = [0, y + rowHeight, 0];
    const at = { ...pair, x, y };
    x += pair.size + 2;
    rowHeight = Math.max(rowHeight, pair.size + 2);
    return at;
  });

  const page = await browser.newPage({ viewport: { width: WIDTH, height: y + rowHeight } });
  async function picture(side: "original" | "icon"): Promise<Buffer> {
    const cells = placed.map(
      (it) =>
        `<div style="left: ${it.x}px; top: ${it.y}px; width: ${it.size}px; height: ${it.size}px">${it[side]}</div>`,
    );
    const style =
      "div { position: absolute } div > svg { display: block; width: 100%; height: 100% }";
    await page.setContent(`<!doctype html><style>${style}</style>${cells.join("")}`);
    return PNG.sync.read(await page.screenshot()).data;
  }
  const [before, after] = [await picture("original"), await picture("icon")];
  await page.close();

  return placed.map(({ file, size, x, y }) => {
    const differences = Array.from({ length: size * size }, (_, pixel) => {
      const at = 4 * ((y + Math.floor(pixel / size)) * WIDTH + x + (pixel % size));
      const channels = [0, 1, 2].map((it) => before.readUInt8(at + it) - after.readUInt8(at + it));
      return Math.max(...channels.map(Math.abs));
    });
    return { file, pixels: differences.filter(Boolean).length, most: Math.max(...differences) };
  });
}
