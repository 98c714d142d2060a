import { expect, it } from "vitest";
import { icons } from "./test/contract-facts.js";
import { openApp } from "./test/open-app.js";
import { differingPixels, hasColor, pictures } from "./test/pixels.js";
import { showTree } from "./test/show-tree.js";

const RED = [255, 0, 0];
const BLUE = [0, 0, 255];
const BLACK = [0, 0, 0];

it("paints every one-colour icon with the fill prop, whatever the text's colour", async () => {
  const app = await openApp();
  const names = icons.filter(({ multicolor }) => !multicolor).map(({ name }) => name);
  const icon = (name) => ["icon", { name, size: 32, fill: "red", tone: "info", style: {} }];
  await showTree(app, ...names.map(icon));
  const isAllRed = ({ data }) =>
    data.some((value) => value < 128) && data.every((value, at) => at % 4 > 0 || value > 250);
  const drawn = await pictures(app.page, "svg");
  expect(names.filter((_, at) => !isAllRed(drawn[at]))).toEqual([]);
});

it("gives strokes the stroke prop, and keeps them under a paint that would hide them", async () => {
  const app = await openApp();
  const paints = [{}, { fill: "none" }, { stroke: "none" }, { fill: "blue", stroke: "red" }];
  await showTree(app, ...paints.map((paint) => ["icon", { name: "commit", ...paint }]));
  const [plain, noFill, noStroke, stroked] = await pictures(app.page, "svg");
  expect(hasColor(plain, BLACK)).toBe(true);
  expect([differingPixels(noFill, plain), differingPixels(noStroke, plain)]).toEqual([0, 0]);
  expect([hasColor(stroked, RED), hasColor(stroked, BLUE)]).toEqual([true, false]);
});

it("changes no icon's picture with inheritPaint alone", async () => {
  const app = await openApp({ styles: false });
  const sheet = async (inheritPaint) => {
    await showTree(
      app,
      ...icons.map(({ name }) => ["icon", { name, size: 32, style: {}, inheritPaint }]),
    );
    return pictures(app.page, "svg");
  };
  const [plain, inheriting] = [await sheet(false), await sheet(true)];
  expect(icons.filter((_, at) => differingPixels(plain[at], inheriting[at]) > 0)).toEqual([]);
});

it("lets attributes and CSS fill and stroke the shapes with inheritPaint", async () => {
  const app = await openApp({ styles: false });
  const paint = { fill: "red", stroke: "blue" };
  const commit = (props) => ["icon", { name: "commit", inheritPaint: true, ...props }];
  await showTree(app, commit(paint), commit({ style: paint }));
  for (const image of await pictures(app.page, "svg")) {
    expect([RED, BLUE, BLACK].map((color) => hasColor(image, color))).toEqual([true, true, false]);
  }
});
