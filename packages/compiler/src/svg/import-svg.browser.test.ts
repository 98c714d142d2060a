import pixelmatch from "pixelmatch";
import { PNG } from "pngjs";
import { createElement, Fragment } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../../../../tests/support/chromium.js";
import { glyphContent } from "../../../icons/src/icon/glyph-content.js";
import { renderSvg } from "../../../icons/src/icon/render-svg.js";
import { glyphData } from "../emit/glyph-data.js";
import { importSvg } from "./import-svg.js";
import { fixture, svg } from "./test/artwork.js";
import { BROWSER_CASES } from "./test/browser-cases.js";
import { DRAWING_CASES } from "./test/drawing-cases.js";

const SIDE = 240;
const TOLERATED_PIXELS = 20;

let browser;
let page;
beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage({ viewport: { width: 2 * SIDE, height: SIDE } });
});
afterAll(() => browser?.close());

const asImage = (source) =>
  `<img src="data:image/svg+xml;base64,${Buffer.from(source).toString("base64")}">`;

/** The drawing as the generated module holds it and React renders it, once for each set of props. */
function asIcons(drawing, ...copies) {
  const glyph = JSON.parse(glyphData({ regular: { drawing } }));
  const icons = copies.map((props) =>
    renderSvg({ name: "add", ...props }, null, "add", glyphContent("add", glyph, {})),
  );
  return renderToStaticMarkup(createElement(Fragment, null, ...icons));
}

async function countDifferences(left, right) {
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
}

test.each([...DRAWING_CASES, ...BROWSER_CASES])(
  "Chromium draws %s as it draws the file",
  async (_, source, color) => {
    const drawing = importSvg(source);
    expect(drawing.multicolor).toBe(color === undefined);
    const differences = await countDifferences(
      asImage(source),
      asIcons(drawing, { color: color ?? "lime" }),
    );
    expect(differences).toBeLessThanOrEqual(TOLERATED_PIXELS);
  },
);

test("one-colour art takes the colour of the text", async () => {
  const shape = (color) => svg(`<circle cx="9" cy="9" r="6" fill="${color}" stroke="${color}"/>`);
  const icon = asIcons(importSvg(shape("#242424")), { color: "red" });
  expect(await countDifferences(asImage(shape("red")), icon)).toBeLessThanOrEqual(TOLERATED_PIXELS);
  expect(await countDifferences(asImage(shape("#242424")), icon)).toBeGreaterThan(10_000);
});

test("hiding one copy of a gradient leaves the others painted", async () => {
  const source = fixture("samples/gradient");
  const drawing = importSvg(source);
  const copies = asIcons(drawing, { id: "hidden" }, {});
  expect(await countDifferences(asImage(source), copies)).toBeLessThanOrEqual(TOLERATED_PIXELS);
});
