import { describe, expect, it } from "vitest";
import { icons } from "./test/contract-facts.js";
import { openApp } from "./test/open-app.js";
import { differingPixels, flipped, picture, pictures } from "./test/pixels.js";
import { showTree } from "./test/show-tree.js";
import { engine } from "./test/use-engine.js";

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

  it("follows dir=auto, the name under another data-icon, and the mirror prop", async () => {
    const app = await openApp();
    const back = (props) => ["icon", { name: "back", ...props }];
    await showTree(
      app,
      ["div", { dir: "auto" }, "مرحبا", back()],
      ["bdi", {}, "שלום", back()],
      [
        "div",
        { dir: "rtl" },
        back({ "data-icon": "inline-start" }),
        ["div", { dir: "auto" }, "Hello", back()],
        back({ name: "add", "data-icon": "back" }),
        back({ mirror: false }),
      ],
    );
    expect(await app.page.computed("svg", "scale")).toEqual([
      ...Array(3).fill("-1 1"),
      ...Array(3).fill("none"),
    ]);
  });

  it("mirrors in a shadow root that alone has the stylesheet", async () => {
    const app = await openApp({ styles: false });
    const scales = await app.page.evaluate(async () => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(await (await fetch("/kit.css")).text());
      await preload("back");
      const outer = document.body.appendChild(document.createElement("div"));
      const shadow = outer
        .appendChild(document.createElement("div"))
        .attachShadow({ mode: "open" });
      shadow.adoptedStyleSheets = [sheet];
      const back = h(Icon, { name: "back" });
      flushSync(() => createRoot(shadow).render(h("p", null, back, h("b", { dir: "ltr" }, back))));
      return ["ltr", "rtl", "ltr"].map((dir) => {
        outer.dir = dir;
        return [...shadow.querySelectorAll("svg")].map((svg) => getComputedStyle(svg).scale);
      });
    });
    expect(scales).toEqual([
      ["none", "none"],
      ["-1 1", "none"],
      ["none", "none"],
    ]);
  });
});

it("mirrors an icon that the app scales, turns or moves", async () => {
  // What the app writes, and the transform that gives the right picture in left-to-right text.
  const cases = [
    [{ style: { scale: "1.5" } }, "scale(-1.5, 1.5)"],
    [{ className: "scale-150" }, "scale(-1.5, 1.5)"],
    [{ style: { transform: "scale(1.5)" } }, "scale(-1.5, 1.5)"],
    [{ style: { transform: "rotate(90deg)" } }, "scaleX(-1) rotate(90deg)"],
    [{ style: { scale: "1.5", transform: "rotate(90deg)" } }, "scale(-1.5, 1.5) rotate(90deg)"],
    [{ className: "turned" }, "rotate(90deg) scaleX(-1)"],
    [{ className: "grayscale rotate-90" }, "rotate(90deg) scaleX(-1)"],
    [{ className: "grayscale turned" }, "rotate(90deg) scaleX(-1)"],
    [{ className: "hover:grayscale-0 md:scale-150" }, "scale(-1.5, 1.5)"],
    [{ style: { transform: "translateX(8px)" } }, "scaleX(-1) translateX(8px)"],
  ];
  const app = await openApp();
  await app.page.addStyle(`.cell { display: inline-block; padding: 20px; vertical-align: top }
    svg { display: block } [class*="scale-150"] { scale: 1.5 } .turned, .rotate-90 { rotate: 90deg }`);
  const cell = (dir, props) => [
    "div",
    { className: "cell", dir },
    ["icon", { name: "undo", style: {}, ...props }],
  ];
  await showTree(
    app,
    ...cases.flatMap(([props, transform]) => [
      cell("rtl", props),
      cell("ltr", { style: { transform } }),
    ]),
  );
  const cells = await pictures(app.page, ".cell");
  expect(differingPixels(cells[1], flipped(cells[1]))).toBeGreaterThan(500);
  for (const [at, [props]] of cases.entries()) {
    const difference = differingPixels(cells[2 * at], cells[2 * at + 1]);
    // WebKit enlarges a layer that is turned in depth as a bitmap. A lost mirror is far more.
    const isSoft =
      engine === "webkit" && (props.style?.scale || props.className?.includes("scale-150"));
    expect(difference, JSON.stringify(props)).toBeLessThan(isSoft ? 250 : 1);
  }
});
