import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { addCollection, Icon } from "@iconify/react/offline";
import { validateIconSet } from "@iconify/utils";
import pixelmatch from "pixelmatch";
import { PNG } from "pngjs";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { afterAll, beforeAll, expect, it } from "vitest";
import { launchChromium } from "../../../../tests/support/chromium.js";
import { appWithDrafts } from "./test/drafts.js";
import { CONFIG, newApp } from "../test/team.js";
import { bar } from "../test/workspace.js";

const SIDE = 48;
const COLUMNS = 20;
const COLOR = "#c2187a";

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

/** Chromium's pixels for each piece of HTML, in text of `COLOR`. */
async function draw(cells: string[]) {
  const height = Math.ceil(cells.length / COLUMNS) * SIDE;
  const page = await browser.newPage({ viewport: { width: COLUMNS * SIDE, height } });
  await page.setContent(`<style>
    body { margin: 0; display: flex; flex-wrap: wrap; background: #cde; color: ${COLOR} }
    body > * { width: ${SIDE}px; height: ${SIDE}px }
  </style>${cells.join("")}`);
  const shot = PNG.sync.read(await page.screenshot());
  await page.close();
  return cells.map((_, index) => {
    const cell = new PNG({ width: SIDE, height: SIDE });
    PNG.bitblt(
      shot,
      cell,
      (index % COLUMNS) * SIDE,
      Math.floor(index / COLUMNS) * SIDE,
      SIDE,
      SIDE,
      0,
      0,
    );
    return cell.data;
  });
}

/** The names whose exports differ from Chromium's drawing of the package's own SVG file. */
async function differing(app, names: string[], ownSvg: (name: string) => string) {
  const run = async (...args) =>
    expect(await app.run("export", "--out", "out", ...args)).toMatchObject({ code: 0, err: "" });
  await run("--format", "png", "--color", COLOR);
  await run("--format", "svg", "--color", COLOR);
  await run("--format", "iconify");
  const set = JSON.parse(app.read("../out/icons.json"));
  expect(validateIconSet(structuredClone(set))).toEqual(set);
  addCollection(set);

  const image = (type, name) =>
    `<img src="data:image/${type};base64,${readFile(app, name).toString("base64")}">`;
  const exports = {
    png: (name) => image("png", `${name}.png`),
    svg: (name) => image("svg+xml", `${name}.svg`),
    iconify: (name) => renderToStaticMarkup(createElement(Icon, { icon: `${set.prefix}:${name}` })),
  };
  const expected = await draw(names.map(ownSvg));
  const found: string[] = [];
  for (const [format, html] of Object.entries(exports)) {
    for (const [index, pixels] of (await draw(names.map(html))).entries()) {
      const count = pixelmatch(expected[index], pixels, undefined, SIDE, SIDE, { threshold: 0.15 });
      if (count > 4) found.push(`${names[index]} as ${format}: ${count}`);
    }
  }
  return found;
}

const readFile = (app, name) => readFileSync(join(app.repository, "out", name));

it("draws every standard name as Chromium does, from the installed package", async () => {
  const app = newApp();
  const folder = join(app.repository, "node_modules/@icon-contract/icons/dist/svg");
  const names = readdirSync(folder).map((file) => file.replace(".svg", ""));
  expect(names.length).toBeGreaterThan(200);
  expect(
    await differing(app, names, (name) => readFileSync(join(folder, `${name}.svg`), "utf8")),
  ).toEqual([]);
  expect(app.read("../out/THIRD-PARTY-NOTICES.md")).toContain("Microsoft");
});

it("draws lines, solids, gradients and former names on a canvas of strokes", async () => {
  const app = await appWithDrafts([]);
  const svg = (body, paint = "") =>
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" ${paint}>${body}</svg>`;
  const gradient = (color) =>
    svg(
      `<linearGradient id="a"><stop stop-color="${color}"/><stop offset="1" stop-color="gold"/></linearGradient><circle cx="12" cy="12" r="10" fill="url(#a)"/>`,
    );
  app.edit(
    CONFIG,
    "categories: []",
    'canvas: { grid: 24, size: 24, stroke: { width: 2, cap: "round", join: "round" } }',
  );
  app.writeCode(
    "art/line.svg",
    svg(
      '<path d="M4 4l8 16 8-16"/>',
      'fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"',
    ),
  );
  app.writeCode("art/dawn.svg", gradient("red"));
  app.writeCode("art/dusk.svg", gradient("navy"));
  await app.succeed("import", "art");
  await app.succeed("rename", "save", "keep");
  app.edit("icons/keep.ts", "standard:", 'deprecated: "Saving is automatic.", standard:');

  expect(await differing(app, ["line", "dawn", "dusk", "keep", "save"], app.picture)).toEqual([]);
  expect(JSON.parse(app.read("../out/icons.json"))).toMatchObject({
    prefix: "acme-icons",
    icons: { keep: { hidden: true } },
    aliases: { save: { parent: "keep" } },
  });
  expect(app.read("../out/line.svg")).toContain('width="24" height="24" viewBox="0 0 24 24"');
});

it("takes the drawing for the size and the variant", async () => {
  const app = await appWithDrafts(["blob"], "none");
  const files = { "blob-filled": 8, "16/blob": 10, "32/blob": 12, "32/blob-filled": 14 };
  for (const [name, width] of Object.entries(files)) app.write(`icons/svg/${name}.svg`, bar(width));
  const file = (name) => `{ svg: "svg/${name}.svg" }`;
  const sizes = `{ 16: { regular: ${file("16/blob")} }, 32: { regular: ${file("32/blob")}, filled: ${file("32/blob-filled")} } }`;
  app.edit(
    "icons/blob.ts",
    "regular:",
    `filled: ${file("blob-filled")}, sizes: ${sizes}, regular:`,
  );
  const exported = async (format, ...args) => {
    await app.run("export", "--out", "out", "--format", format, ...args);
    return readFile(app, `blob.${format}`);
  };
  const widthOf = async (...args) =>
    Number(/h(\d+)/.exec(String(await exported("svg", ...args)))[1]);

  expect(await widthOf()).toBe(6);
  expect(await widthOf("--variant", "filled")).toBe(8);
  expect(await widthOf("--size", "20")).toBe(10);
  expect(await widthOf("--size", "64px", "--variant", "filled")).toBe(14);

  const png = PNG.sync.read(await exported("png", "--size", "40", "--color", "rgb(255 0 0 / 40%)"));
  const pixel = (x, y) => [...png.data.subarray((y * 40 + x) * 4).subarray(0, 4)];
  expect([png.width, png.height, pixel(24, 20), pixel(28, 20)[3]]).toEqual([
    40,
    40,
    [255, 0, 0, 102],
    0,
  ]);
});

it("names the cause of bad input, and writes nothing", async () => {
  const app = await appWithDrafts([]);
  app.writeCode("out/save.svg/keep.txt", "");
  for (const [args, message] of [
    [["--color", "blurple"], '"blurple" is not a colour'],
    [["--color", '"><script>'], "is not a colour"],
    [["--color", "var(--brand)"], "cannot read a CSS variable"],
    [["--size", "1.5"], "whole number of pixels"],
    [["--size", "100000"], "from 1 to 2048"],
    [["--variant", "bold"], 'regular or filled, not "bold"'],
    [["--format", "gif"], 'svg, png or iconify, not "gif"'],
    [["--out", "package.json/icons"], "is a file, not a folder"],
    [[], "save.svg is a folder"],
  ]) {
    expect((await app.fail("export", "--out", "out", "--format", "svg", ...args)).err).toContain(
      message,
    );
  }
});
