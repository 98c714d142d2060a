import pixelmatch from "pixelmatch";
import { PNG } from "pngjs";
import { createElement, Fragment } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { afterAll, beforeAll } from "vitest";
import { launchChromium } from "../../../../../tests/support/chromium.js";
import { glyphContent } from "../../../../icons/src/icon/glyph-content.js";
import { renderSvg } from "../../../../icons/src/icon/render-svg.js";
import { glyphData } from "../../emit/glyph-data.js";

export const SIDE = 240;
export const TOLERATED_PIXELS = 20;

/** The drawing as the generated module holds it and React renders it, once for each set of props. */
export function asIcons(drawing, ...copies) {
  const glyph = JSON.parse(glyphData({ regular: { drawing } }));
  const icons = copies.map((props) =>
    renderSvg({ name: "add", ...props }, null, "add", glyphContent("add", glyph, {})),
  );
  return renderToStaticMarkup(createElement(Fragment, null, ...icons));
}

/** Opens Chromium for a test file, and gives a way to compare what it draws for two pieces of HTML. */
export function sideBySide() {
  let browser;
  let page;
  beforeAll(async () => {
    browser = await launchChromium();
    page = await browser.newPage({ viewport: { width: 2 * SIDE, height: SIDE } });
  });
  afterAll(() => browser?.close());

  return async function countDifferences(left, right) {
    await page.setContent(`
    <style>
      body { margin: 0; display: flex; background: #cde }
      body > * { width: ${SIDE}px; height: ${SIDE}px; object-fit: contain }
      #hidden { display: none }
    </style>
    <body>${left}${right}</body>`);
    const shot = PNG.sync.read(await page.screenshot());
    const [a, b] = [0, SIDE].map((x) => {
      const half = new PNG({ width: SIDE, height: SIDE });
      PNG.bitblt(shot, half, x, 0, SIDE, SIDE, 0, 0);
      return half.data;
    });
    return pixelmatch(a, b, undefined, SIDE, SIDE, { threshold: 0.1 });
  };
}
