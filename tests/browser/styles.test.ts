import { describe, expect, it } from "vitest";
import { gradientIcon, strokedIcon } from "./test/contract-facts.js";
import { openApp } from "./test/open-app.js";
import { differingPixels, hasColor, picture, pictures } from "./test/pixels.js";
import { showTree } from "./test/show-tree.js";
import { engine } from "./test/use-engine.js";

describe("beside text", () => {
  it("is level with the text at the default size, and at sizes that do not exist", async () => {
    const app = await openApp();
    // Measured, because Firefox's `cap` unit is the ascent in a font that states no cap height.
    const capHeight = await app.page.evaluate(() => {
      const context = document.createElement("canvas").getContext("2d");
      context.font = "40px sans-serif";
      return context.measureText("H").actualBoundingBoxAscent;
    });
    const inline = (size) => ["icon", { name: "add", size, style: {} }];
    await showTree(app, [
      "p",
      { style: { font: "40px sans-serif" } },
      inline(null),
      ...["xs", "3xl", "20 px", -1].map(inline),
      ["span", { id: "capital", style: { display: "inline-block", width: 1, height: capHeight } }],
    ]);
    const capital = await app.page.box("#capital");
    const svgs = await app.page.boxes("svg");
    expect(svgs).toHaveLength(5);
    for (const { y, width, height } of svgs) {
      expect([width, height]).toEqual([40, 40]);
      expect(Math.abs(y + height / 2 - (capital.y + capital.height / 2))).toBeLessThan(2);
    }
  });

  it("sits on the baseline when asked, and takes one side from CSS with size auto", async () => {
    const app = await openApp();
    await showTree(
      app,
      ["icon", { id: "level", name: "add", size: "1em", style: {}, baseline: true }],
      ["icon", { id: "auto", name: "add", size: "auto", style: { height: 30 } }],
    );
    expect(await app.page.computed("#level", "verticalAlign")).toEqual(["baseline"]);
    expect(await app.page.box("#auto")).toMatchObject({ width: 30, height: 30 });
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
        // Not this page, or it would be painted as visited.
        { href: "/elsewhere" },
        ["icon", { id: "tone", name: "add", tone: "danger" }],
        ["icon", { id: "color", name: "add", color: "green" }],
        ["icon", { id: "stroke", name: strokedIcon, tone: "info" }],
        ["icon", { id: "fill", name: "add", fill: "green" }],
        ["icon", { id: "stroke-fill", name: strokedIcon, fill: "green" }],
      ]);
      const link = (await app.page.computed("a", "color"))[0].match(/\d+/g).map(Number);
      // Firefox leaves an explicit paint alone, in any SVG.
      const painted = engine === "firefox" ? [] : ["#fill", "#stroke-fill"];
      for (const id of ["#tone", "#color", "#stroke", ...painted]) {
        expect(hasColor(await picture(app.page, id), link), id).toBe(true);
      }
    },
  );
});

it.skipIf(engine === "webkit")("keeps multi-coloured artwork in forced colours", async () => {
  const app = await openApp({ forcedColors: true });
  const plain = { forcedColorAdjust: "none", display: "block" };
  await showTree(
    app,
    ["icon", { name: gradientIcon, style: plain }],
    ["icon", { name: gradientIcon }],
    ["icon", { name: gradientIcon, "data-icon": "inline-start" }],
  );
  expect(await app.page.evaluate(() => matchMedia("(forced-colors: active)").matches)).toBe(true);
  const [original, ...forced] = await pictures(app.page, "svg");
  expect(forced.map((image) => differingPixels(image, original))).toEqual([0, 0]);
});

it("loses to a later cascade layer of the app's, and to any unlayered rule", async () => {
  const app = await openApp();
  await app.page.addStyle(`@layer reset, app;
    @layer reset { :where(.own) { color: rgb(1, 2, 3); flex-shrink: 2 } }
    @layer app { * { vertical-align: top } }`);
  await app.page.evaluate(() =>
    document.head.insertAdjacentHTML("afterbegin", "<style>:where(svg) { scale: 2 }</style>"),
  );
  await showTree(app, ["icon", { name: "back", tone: "info", size: "1em", className: "own" }]);
  const properties = ["color", "flexShrink", "verticalAlign", "scale"];
  const values = [];
  for (const property of properties) values.push(...(await app.page.computed("svg", property)));
  expect(values).toEqual(["rgb(1, 2, 3)", "2", "top", "2"]);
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
      const [regular, filled, actual] = await pictures(app.page, "svg");
      if (differingPixels(actual, regular) === 0) return "regular";
      return differingPixels(actual, filled) === 0 ? "filled" : "neither";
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
    await expect.poll(variant).toBe(wanted);
  });

  it("is regular without the stylesheet", async () => {
    const app = await openApp({ styles: false });
    const variant = await look(app, ["button", { "aria-pressed": true }, auto]);
    await expect.poll(variant).toBe("regular");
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
