import { expect, it } from "vitest";
import { outline } from "./test/contract-facts.js";
import { openApp } from "./test/open-app.js";
import { crop, differingPixels, flipped, picture } from "./test/pixels.js";
import { showTree } from "./test/show-tree.js";

it("stays in place and mirrors inside a drawing in right-to-left text", async () => {
  const app = await openApp();
  const chart = (dir) => [
    "div",
    { dir },
    [
      "svg",
      { id: dir, width: 300, height: 100 },
      ["icon", { name: "back", x: 40, y: 10 }],
      ["g", { transform: "translate(160 10)" }, ["icon", { name: "back" }]],
    ],
  ];
  await showTree(app, chart("ltr"), chart("rtl"));
  const [ltr, rtl] = [await picture(app.page, "#ltr"), await picture(app.page, "#rtl")];
  for (const x of [40, 160]) {
    const box = { x, y: 10, width: 80, height: 80 };
    expect(differingPixels(crop(ltr, box), crop(rtl, box))).toBeGreaterThan(100);
    expect(differingPixels(flipped(crop(ltr, box)), crop(rtl, box))).toBe(0);
  }
});

it.each([
  ["x and y", true, { x: 40, y: 10 }, undefined],
  ["x and y, without the stylesheet", false, { x: 40, y: 10 }, undefined],
  ["a group", true, {}, "translate(40 10)"],
])("takes the pointer when placed by %s", async (_, styles, place, transform) => {
  const app = await openApp({ styles });
  await app.page.evaluate(
    async ({ place, transform }) => {
      await preload("add");
      window.seen = [];
      const note = (event) => seen.push(event.type);
      const icon = h(Icon, { name: "add", size: 80, onClick: note, onMouseEnter: note, ...place });
      window.draw = (pointerEvents) =>
        show(h("svg", { id: "chart", height: 100 }, h("g", { transform, pointerEvents }, icon)));
      draw();
    },
    { place, transform },
  );
  expect(await app.drawn()).toEqual([outline("add")]);
  const { x, y } = await app.page.box("#chart");
  async function click(left) {
    await app.page.mouse.move(x + left, y + 50);
    await app.page.mouse.down();
    await app.page.mouse.up();
  }
  await click(200);
  await click(80);
  await expect.poll(() => app.page.evaluate(() => seen)).toEqual(["mouseenter", "click"]);

  await app.page.evaluate(() => draw("none"));
  const target = await app.page.evaluate(
    (point) => document.elementFromPoint(...point).id,
    [x + 80, y + 50],
  );
  expect(target).toBe("chart");
});
