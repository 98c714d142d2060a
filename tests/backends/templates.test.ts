import { readdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { Icon } from "@icon-contract/icons";
import pixelmatch from "pixelmatch";
import { PNG } from "pngjs";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { afterAll, beforeAll, expect, it } from "vitest";
import { launchChromium } from "../support/chromium.js";
import { watchProblems } from "../support/page-problems.js";
import { serveFolder } from "../support/static-server.js";
import { published, storedNames } from "./test/published.js";

const SIZE = 40;
const COLUMNS = 20;
const read = (entry: string) => readFileSync(published(entry), "utf8");

let browser, server, html;

beforeAll(async () => {
  browser = await launchChromium();
  server = await serveFolder(dirname(published("sprite.svg")), {
    intercept: (request, response, next) =>
      request.url === "/" ? response.setHeader("content-type", "text/html").end(html) : next(),
  });
});

afterAll(() => Promise.all([browser?.close(), server?.close()]));

/** Draws every name in a grid, and gives the pixels of each. */
async function draw(color: string, markup: (name: string) => string, before = "") {
  html = `<!doctype html><style>
    body { margin: 0; color: ${color} }
    main { position: absolute; top: 0; display: grid; grid-template-columns: repeat(${COLUMNS}, auto) }
    main > * { width: ${SIZE}px; height: ${SIZE}px }
  </style>${before}<main>${storedNames.map(markup).join("")}</main>`;
  const height = Math.ceil(storedNames.length / COLUMNS) * SIZE;
  const page = await browser.newPage({ viewport: { width: COLUMNS * SIZE, height } });
  const problems = watchProblems(page);
  await page.goto(server.url, { waitUntil: "networkidle", timeout: 0 });
  const sheet = PNG.sync.read(await page.screenshot({ timeout: 0 }));
  await page.close();
  expect(problems).toEqual([]);

  return storedNames.map((_, at) => {
    const cell = new PNG({ width: SIZE, height: SIZE });
    PNG.bitblt(sheet, cell, (at % COLUMNS) * SIZE, Math.floor(at / COLUMNS) * SIZE, SIZE, SIZE);
    return cell.data;
  });
}

it("has a file and a symbol for every name, and no others", () => {
  const files = readdirSync(dirname(published("svg/add.svg")));
  const symbols = [...read("sprite.svg").matchAll(/<symbol id="([^"]+)"/g)].map(([, id]) => id);
  expect(files.sort()).toEqual(storedNames.map((name) => `${name}.svg`).sort());
  expect(symbols.sort()).toEqual(storedNames.toSorted());
});

it.each([
  ["a file in the page", "crimson", (name) => read(`svg/${name}.svg`)],
  ["a file in <img>", "black", (name) => `<img src="svg/${name}.svg" alt="">`],
  ["the sprite's URL", "crimson", (name) => `<svg><use href="sprite.svg#${name}"/></svg>`],
  [
    "the sprite in the page",
    "crimson",
    (name) => `<svg><use href="#${name}"/></svg>`,
    "sprite.svg",
  ],
])("draws what <Icon> draws, from %s", async (_, color, markup, include?: string) => {
  const icon = (name) =>
    renderToStaticMarkup(createElement(Icon, { name }), { identifierPrefix: name });
  const expected = await draw(color, icon);
  const actual = await draw(color, markup, include && read(include));

  const blank = storedNames.filter((_, at) => actual[at].every((byte) => byte === 255));
  const different = storedNames.filter(
    (_, at) => pixelmatch(expected[at], actual[at], undefined, SIZE, SIZE) > 0,
  );
  expect({ blank, different }).toEqual({ blank: [], different: [] });
});
