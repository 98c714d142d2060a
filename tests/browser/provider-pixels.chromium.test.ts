import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { PNG } from "pngjs";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, it } from "vitest";
import { runDefinition } from "../../packages/compiler/src/modules/run-definition.js";
import { icons } from "./test/contract-facts.js";
import { openInPlaywright } from "./test/open-in-playwright.js";
import { crop, differingPixels } from "./test/pixels.js";

const SIDE = 60;
const COLUMNS = 20;
const iconsFolder = new URL("../../packages/icons/icons/", import.meta.url);

/** The provider's own markup, or our SVG file as it was saved: neither has met the compiler. */
async function original({ name, multicolor }, variant) {
  const file = fileURLToPath(new URL(`${name}.ts`, iconsFolder));
  const { defaultExport } = await runDefinition(file, readFileSync(file, "utf8"));
  const artwork = defaultExport[variant] ?? defaultExport.regular;
  if (!artwork.svg) {
    return renderToStaticMarkup(createElement(artwork.component ?? artwork, artwork.props));
  }
  const data = readFileSync(new URL(artwork.svg, iconsFolder)).toString("base64");
  // One-colour art is compared in black, which is what `currentColor` is on this page.
  const style = `object-fit: contain; filter: ${multicolor ? "none" : "brightness(0)"}`;
  return `<img style="${style}" src="data:image/svg+xml;base64,${data}">`;
}

async function sheetOf(page) {
  return PNG.sync.read(await page.locator("#root").screenshot());
}

function cell(sheet, at) {
  const [x, y] = [(at % COLUMNS) * SIDE, Math.floor(at / COLUMNS) * SIDE];
  return crop(sheet, { x, y, width: SIDE, height: SIDE });
}

it.each(["regular", "filled"])("draws every %s glyph as its provider does", async (variant) => {
  const viewport = { width: 1300, height: Math.ceil(icons.length / COLUMNS) * SIDE + 100 };
  const { page } = await openInPlaywright({ context: { viewport } });
  await page.addStyleTag({
    content: `#root { display: grid; grid-template-columns: repeat(${COLUMNS}, ${SIDE}px) }
      #root > * { width: ${SIDE}px; height: ${SIDE}px }`,
  });
  await page.evaluate(async (variant) => {
    await preload(iconNames);
    show(iconNames.map((name) => h(Icon, { key: name, name, variant })));
  }, variant);
  const ours = await sheetOf(page);

  const originals = await Promise.all(icons.map((icon) => original(icon, variant)));
  await page.evaluate(async (markup) => {
    document.getElementById("root").innerHTML = markup;
    await Promise.all([...document.images].map((image) => image.decode()));
  }, originals.join(""));
  const theirs = await sheetOf(page);

  const blank = new PNG({ width: SIDE, height: SIDE });
  blank.data.fill(255);
  const names = (test) => icons.filter((_, at) => test(at)).map(({ name }) => name);
  expect(names((at) => differingPixels(cell(theirs, at), blank) === 0)).toEqual([]);
  expect(names((at) => differingPixels(cell(ours, at), cell(theirs, at)) > 0)).toEqual([]);
});
