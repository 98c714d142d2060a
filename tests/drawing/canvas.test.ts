import { createElement } from "react";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import { PNG } from "pngjs";
import { expect, it } from "vitest";
import { differingPixels, flipped } from "../browser/test/pixels.js";
import { definition, useContract } from "./test/contract-app.js";

// Not an import of that name, which Vitest would rewrite inside the functions that run in the page.
const h = createElement;

const from = (name, module = "lucide-react") => `import { ${name} } from "${module}";`;
const canvas = {
  grid: 24,
  size: 24,
  baseline: true,
  stroke: { width: 2, cap: "round", join: "round" },
};

const contract = useContract(
  { canvas },
  {
    "tag.ts": definition("regular: Tag", from("Tag")),
    "back.ts": definition("regular: Undo2, mirror: true", from("Undo2")),
    "heart.ts": definition(
      "regular: IconHeartFilled",
      from("IconHeartFilled", "@tabler/icons-react"),
    ),
  },
);

const PROVIDERS = `${from("Tag")} ${from("IconHeartFilled", "@tabler/icons-react")}
Object.assign(window, { Tag, IconHeartFilled });`;

const CSS = `.cell { width: 130px; height: 110px; display: inline-block; vertical-align: top; overflow: hidden }
  .hairline { stroke-width: 0.5 } .red-path > path { fill: red } .second > :nth-child(2) { stroke: blue }
  .dashed { stroke-dasharray: 2 4 } .fill-red { fill: red } .narrow { display: flex; width: 40px }
  .inherited { stroke-width: 5 }`;

async function picturesOf(page, selector) {
  const pictures = [];
  for (const cell of await page.locator(selector).all()) {
    pictures.push(PNG.sync.read(await cell.screenshot()));
  }
  return pictures;
}

it("draws as the provider does, under props and CSS that were written for its <svg>", async () => {
  const lines = [
    { size: undefined },
    {},
    { className: "hairline" },
    { style: { strokeWidth: 0.5 } },
    { strokeWidth: 1 },
    { className: "red-path" },
    { className: "second" },
    { className: "dashed" },
    { fill: "red" },
    { stroke: "green" },
    { badge: true },
    { parent: "narrow" },
  ];
  const solids = [{}, { fill: "red" }, { className: "fill-red" }];
  const cases = [
    ...lines.map((props) => ["tag", "Tag", props]),
    ...solids.map((props) => ["heart", "IconHeartFilled", props]),
  ];
  const { page, problems } = await contract.open({ source: PROVIDERS, css: CSS });
  await page.evaluate(async (cases) => {
    await preload(iconNames);
    const cell = (type, { badge, parent = "inherited", ...props }) => {
      const icon = h(type, { size: 80, ...props }, badge && h("circle", { cx: 19, cy: 5, r: 3 }));
      return h("div", { className: "cell" }, h("div", { className: parent }, icon, "Text"));
    };
    show(
      ...cases.flatMap(([name, theirs, props]) => [
        cell(window[theirs], props),
        cell(Icon, { name, ...props }),
      ]),
    );
  }, cases);

  const pictures = await picturesOf(page, ".cell");
  for (const [at, [name, , props]] of cases.entries()) {
    const label = `${name} ${JSON.stringify(props)}`;
    expect(differingPixels(pictures[2 * at], pictures[2 * at + 1]), label).toBe(0);
    const plain =
      2 * cases.findIndex(([other, , it]) => other === name && Object.keys(it).length === 0);
    if (plain !== 2 * at)
      expect(differingPixels(pictures[plain], pictures[2 * at]), label).toBeGreaterThan(0);
  }
  expect(problems).toEqual([]);
});

it("takes --icon-stroke-width, unless the prop or the app's own rule gives a width", async () => {
  const { page } = await contract.open({ css: `${CSS} #root { --icon-stroke-width: 3 }` });
  const widths = await page.evaluate(async () => {
    await preload("tag");
    const all = [{}, { strokeWidth: 2 }, { strokeWidth: 1 }, { className: "hairline" }];
    show(...all.map((props) => h(Icon, { name: "tag", ...props })));
    return [...document.querySelectorAll("svg > path")].map(
      (it) => getComputedStyle(it).strokeWidth,
    );
  });
  expect(widths).toEqual(["3px", "2px", "1px", "0.5px"]);
});

it("mirrors in place inside another drawing", async () => {
  const { page } = await contract.open();
  await page.evaluate(async () => {
    await preload("back");
    const icon = h(Icon, { name: "back", x: 0, y: 0, size: 96 });
    const chart = (dir) =>
      h(
        "div",
        { dir },
        h("svg", { className: "chart", width: 96, height: 96, display: "block" }, icon),
      );
    show(chart("ltr"), chart("rtl"));
  });
  const [ltr, rtl] = await picturesOf(page, ".chart");
  expect(differingPixels(ltr, rtl)).toBeGreaterThan(100);
  expect(differingPixels(flipped(ltr), rtl)).toBe(0);
});

it("has the canvas's attributes in both server builds, and the artwork as direct children", async () => {
  for (const entry of ["server.js", "react-server.js"]) {
    const { Icon } = await contract.load(entry);
    const markup = renderToStaticMarkup(h(Icon, { name: "tag" }));
    expect(markup).toContain(
      'viewBox="0 0 24 24" width="24" height="24" fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"',
    );
    expect(markup.match(/<\w+/g)).toEqual(["<svg", "<path", "<circle"]);
  }
});

it("hydrates with the server's glyph and children, and then draws the same itself", async () => {
  const { Icon } = await contract.load("server.js");
  const html = renderToString(h(Icon, { name: "tag" }, h("rect", { width: 4, height: 4 })));
  const { page, problems } = await contract.open({ html });
  const markup = () => page.locator("#root").innerHTML();
  const before = await markup();
  await page.evaluate(() => {
    window.serverPath = document.querySelector("path");
    hydrate(h(Icon, { name: "tag" }, h("rect", { width: 4, height: 4 })));
  });
  await expect.poll(() => page.evaluate(() => serverPath.isConnected)).toBe(false);
  expect(before).toContain("<rect");
  expect(await markup()).toBe(before);
  expect(problems).toEqual([]);
});
