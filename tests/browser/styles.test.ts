import { describe, expect, it } from "vitest";
import { gradientIcon, icons, strokedIcon } from "./test/contract-facts.js";
import { openApp } from "./test/open-app.js";
import { differingPixels, flipped, hasColor, picture } from "./test/pixels.js";
import { engine } from "./test/use-engine.js";

/** Shows nested `[tag, props, ...children]`, where the tag "icon" is a preloaded `<Icon>`. */
function showTree(app, ...trees) {
  return app.page.evaluate(async (trees) => {
    const names = [];
    const build = ([tag, props, ...children]) => {
      if (tag !== "icon") return h(tag, props, ...children.map(build));
      names.push(props.name);
      return h(Icon, { size: 80, style: { display: "block" }, ...props });
    };
    const element = h("div", null, ...trees.map(build));
    await preload(names);
    show(element);
  }, trees);
}

describe("right-to-left text", () => {
  it("mirrors directional icons, but not in an ltr island, at any depth", async () => {
    const app = await openApp();
    const back = (id) => ["icon", { id, name: "back" }];
    await showTree(app, back("plain"), [
      "div",
      { dir: "rtl" },
      back("rtl"),
      ["div", { dir: "ltr" }, back("island"), ["div", { dir: "RTL" }, back("inner")]],
    ]);
    const plain = await picture(app.page, "#plain");
    const compare = async (id, wanted) => differingPixels(await picture(app.page, id), wanted);
    expect(differingPixels(plain, flipped(plain))).toBeGreaterThan(100);
    expect(await compare("#rtl", flipped(plain))).toBe(0);
    expect(await compare("#island", plain)).toBe(0);
    expect(await compare("#inner", flipped(plain))).toBe(0);
  });

  it("mirrors exactly the names that the contract marks", async () => {
    const app = await openApp();
    await showTree(app, ["div", { dir: "rtl" }, ...icons.map(({ name }) => ["icon", { name }])]);
    expect(await app.page.computed("svg", "scale")).toEqual(
      icons.map(({ mirror }) => (mirror ? "-1 1" : "none")),
    );
  });
});

describe("beside text", () => {
  it("is level with the text at the default size, and at sizes that do not exist", async () => {
    const app = await openApp();
    const inline = (size) => ["icon", { name: "add", size, style: {} }];
    await showTree(app, [
      "p",
      { style: { font: "40px sans-serif" } },
      inline(null),
      ...["xs", "3xl", "20 px", -1].map(inline),
      ["span", { id: "capital", style: { display: "inline-block", width: 1, height: "1cap" } }],
    ]);
    const capital = await app.page.box("#capital");
    const svgs = await app.page.boxes("svg");
    expect(svgs).toHaveLength(5);
    for (const { y, width, height } of svgs) {
      expect([width, height]).toEqual([40, 40]);
      expect(Math.abs(y + height / 2 - (capital.y + capital.height / 2))).toBeLessThan(2);
    }
  });

  it("keeps its size in a row that is too narrow", async () => {
    const app = await openApp();
    await showTree(app, [
      "div",
      { style: { display: "flex", width: 30 } },
      ["icon", { name: "add" }],
    ]);
    expect((await app.page.box("svg")).width).toBe(80);
  });
});

describe("tones", () => {
  const TONES = ["default", "subtle", "success", "warning", "danger", "info", "discovery"];
  const toned = TONES.map((tone) => ["icon", { name: "add", tone }]);

  function luminance(color) {
    const [red, green, blue] = color.match(/[\d.]+/g).map((channel) => {
      const value = color.startsWith("color(srgb") ? Number(channel) : channel / 255;
      return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
    });
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }
  function contrast(...colors) {
    const [dark, light] = colors.map(luminance).sort((a, b) => a - b);
    return (light + 0.05) / (dark + 0.05);
  }

  it("reach 3:1 in light and dark, and on a dark page that sets no colour scheme", async () => {
    const app = await openApp();
    await showTree(
      app,
      ["div", { id: "light" }, ...toned],
      ["div", { id: "dark", style: { colorScheme: "dark" } }, ...toned],
    );
    const light = await app.page.computed("#light path", "fill");
    const dark = await app.page.computed("#dark path", "fill");
    const lowest = (colors, page) => Math.min(...colors.map((color) => contrast(color, page)));
    expect(new Set([...light, ...dark]).size).toBe(2 * TONES.length);
    expect(lowest(light, "rgb(240, 240, 240)")).toBeGreaterThanOrEqual(3);
    expect(lowest(dark, "rgb(51, 51, 51)")).toBeGreaterThanOrEqual(3);
    expect(lowest(light.slice(1), "rgb(41, 41, 41)")).toBeGreaterThanOrEqual(3);
  });

  it("come from variables that an ancestor sets, and otherwise follow the text", async () => {
    const app = await openApp();
    const style = Object.fromEntries(
      TONES.map((tone, at) => [`--icon-tone-${tone}`, `rgb(${at}, 0, 0)`]),
    );
    await showTree(app, [
      "div",
      { style: { ...style, color: "rgb(1, 2, 3)" } },
      ...toned,
      ["icon", { name: "add", tone: "inherit" }],
    ]);
    expect(await app.page.computed("path", "fill")).toEqual([
      ...TONES.map((_, at) => `rgb(${at}, 0, 0)`),
      "rgb(1, 2, 3)",
    ]);
  });

  it.skipIf(engine === "webkit")(
    "give way to forced colours, as do a colour prop and a stroke",
    async () => {
      const app = await openApp({ forcedColors: true });
      await showTree(app, [
        "a",
        { href: "/" },
        ["icon", { id: "tone", name: "add", tone: "danger" }],
        ["icon", { id: "color", name: "add", color: "green" }],
        ["icon", { id: "stroke", name: strokedIcon, tone: "info" }],
      ]);
      const link = (await app.page.computed("a", "color"))[0].match(/\d+/g).map(Number);
      for (const id of ["#tone", "#color", "#stroke"]) {
        expect(hasColor(await picture(app.page, id), link), id).toBe(true);
      }
    },
  );
});

describe('variant="auto"', () => {
  const auto = ["icon", { id: "auto", name: "home", variant: "auto" }];

  async function look(app, tree) {
    await showTree(
      app,
      ["icon", { id: "regular", name: "home" }],
      ["icon", { id: "filled", name: "home", variant: "filled" }],
      tree,
    );
    await app.page.addStyle("button, a { all: unset; display: block }");
    return async () => {
      const actual = await picture(app.page, "#auto");
      for (const variant of ["regular", "filled"]) {
        if (differingPixels(actual, await picture(app.page, `#${variant}`)) === 0) return variant;
      }
      return "neither";
    };
  }

  it.each([
    ["filled", "a hovered button", ["button", {}, auto], true],
    ["regular", "a hovered disabled button", ["button", { disabled: true }, auto], true],
    ["regular", "hovered text", ["p", {}, auto], true],
    ["regular", "a button at rest", ["button", { "aria-pressed": false }, auto]],
    ["filled", "a pressed button", ["button", { "aria-pressed": true }, auto]],
    ["filled", "a selected tab", ["div", { role: "tab", "aria-selected": true }, auto]],
    ["filled", "a checked switch", ["div", { role: "switch", "aria-checked": true }, auto]],
    [
      "filled",
      "a checked box",
      ["label", {}, auto, ["input", { type: "checkbox", defaultChecked: true }]],
    ],
    ["filled", "the current link", ["a", { href: "/", "aria-current": "page" }, auto]],
    ["regular", "another link", ["a", { href: "/", "aria-current": false }, auto]],
    [
      "regular",
      "a button in a selected row",
      ["div", { "aria-selected": true }, ["button", {}, auto]],
    ],
  ])("is %s in %s", async (wanted, _, tree, hover = false) => {
    const app = await openApp();
    const variant = await look(app, tree);
    if (hover) await app.page.mouse.move(40, 220);
    expect(await variant()).toBe(wanted);
  });

  it("is regular without the stylesheet", async () => {
    const app = await openApp({ styles: false });
    const variant = await look(app, ["button", { "aria-pressed": true }, auto]);
    expect(await variant()).toBe("regular");
  });
});

it("takes a stroke's width from the prop, else the variable, else the artwork", async () => {
  const app = await openApp();
  await showTree(
    app,
    ["icon", { id: "own", name: strokedIcon }],
    [
      "div",
      { style: { "--icon-stroke-width": "2" } },
      ["icon", { id: "variable", name: strokedIcon }],
      ["icon", { id: "prop", name: strokedIcon, strokeWidth: 3 }],
    ],
  );
  const widths = async (id) => [...new Set(await app.page.computed(`${id} path`, "strokeWidth"))];
  const [own] = await app.page.attributes("#own [stroke-width]", "stroke-width");
  expect(await widths("#own")).toEqual([`${Number(own)}px`]);
  expect(await widths("#variable")).toEqual(["2px"]);
  expect(await widths("#prop")).toEqual(["3px"]);
});

it.each([18, 19])("gives two copies of the gradient icon their own ids (%i)", async (react) => {
  const app = await openApp({ react });
  const copy = (className) => ["div", { className }, ["icon", { name: gradientIcon }]];
  await showTree(app, copy("first"), copy("second"));
  const ids = await app.page.$$eval("svg [id]", (all) => all.map((node) => node.id));
  expect(ids.length).toBeGreaterThanOrEqual(2);
  expect(new Set(ids).size).toBe(ids.length);

  const painted = await picture(app.page, ".first svg");
  await app.page.$$eval(".first", ([first]) => (first.hidden = true));
  expect(differingPixels(await picture(app.page, ".second svg"), painted)).toBe(0);
  expect(await app.problems()).toEqual([]);
});
