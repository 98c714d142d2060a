import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, it } from "vitest";
import { definition, useContract } from "./test/contract-app.js";

// Not an import of that name, which Vitest would rewrite inside the functions that run in the page.
const h = createElement;

/** Each drawing is a circle, and its radius tells which. */
const RADII = [1, 2, 3, 4, 5, 6, 7];
const art = (radius) => `{ svg: "svg/${radius}.svg" }`;
const file = (radius) => [
  `svg/${radius}.svg`,
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><circle cx="8" cy="8" r="${radius}"/></svg>`,
];

const contract = useContract(
  {
    canvas: {
      grid: 16,
      size: "auto",
      align: "text-bottom",
      className: "brand",
      attributes: { "data-slot": "icon" },
    },
    subsets: { project: ["bell", "dot"] },
  },
  {
    ...Object.fromEntries(RADII.map(file)),
    "bell.ts": definition(`regular: ${art(1)}, filled: ${art(2)}, sizes: {
      12: { regular: ${art(3)} },
      16: { regular: ${art(1)}, filled: ${art(4)} },
      24: { regular: ${art(5)} },
      48: { filled: ${art(6)} },
    }`),
    "dot.ts": definition(`regular: ${art(7)}`),
    "other.ts": definition(`regular: ${art(6)}`),
  },
);

const CASES = [
  [{}, "1"],
  [{ variant: "filled" }, "2"],
  [{ size: "2em" }, "1"],
  [{ size: "100%", variant: "filled" }, "2"],
  [{ size: 8 }, "3"],
  [{ size: 15.5 }, "3"],
  [{ size: 16 }, "1"],
  [{ size: "23" }, "1"],
  [{ size: "24px" }, "5"],
  [{ size: "md" }, "5"],
  [{ size: 200 }, "5"],
  [{ size: 12, variant: "filled" }, "4"],
  [{ size: 24, variant: "filled" }, "4"],
  [{ size: "xl", variant: "filled" }, "6"],
  [{ size: 24, variant: "auto" }, "5,4"],
  [{ size: 24, fill: "red" }, "5"],
  [{ size: 48, opticalSize: 12 }, "3"],
  [{ name: "dot", size: 24, variant: "filled" }, "7"],
];
const PROPS = CASES.map(([props]) => ({ name: "bell", ...props }));
const EXPECTED = CASES.map(([, radii]) => radii);

const radiiIn = (markup) => [...markup.matchAll(/ r="(\d)"/g)].map(([, radius]) => radius).join();
const drawn = async (page) =>
  (await page.$$eval("svg", (all) => all.map((svg) => svg.outerHTML))).map(radiiIn);
const showAll = (page) => page.evaluate((all) => show(...all.map((it) => h(Icon, it))), PROPS);

function endpoint(edit = () => {}) {
  return async (request, response, next) => {
    if (!request.url.startsWith("/icons?")) return next();
    const { handleGlyphRequest } = await contract.load("handler/index.js");
    const data = await handleGlyphRequest(new Request(`http://localhost${request.url}`)).json();
    edit(data.glyphs);
    response.end(JSON.stringify(data));
  };
}
const ENDPOINT = { delivery: { endpoint: "/icons" } };
const LITERALS = `import { Icon } from "app-icons"; window.used = [<Icon name="bell" />, <Icon name="dot" />];`;

describe("the largest drawing that is not larger, else the smallest, is drawn", () => {
  it.each(["server.js", "react-server.js"])("by %s", async (entry) => {
    const { Icon } = await contract.load(entry);
    expect(PROPS.map((props) => radiiIn(renderToStaticMarkup(h(Icon, props))))).toEqual(EXPECTED);
  });

  it.each([
    ["modules", {}, [/^\/glyph-\w+\.js$/, /^\/glyph-\w+\.js$/]],
    ["the pack", { plugin: { delivery: "pack" } }, [/glyph-pack/]],
    ["the endpoint", { plugin: ENDPOINT, intercept: endpoint() }, [/^\/icons$/]],
    ["./eager", { source: 'import "app-icons/eager";' }, []],
    [
      "./eager/<name>",
      { source: 'import "app-icons/eager/bell"; import "app-icons/eager/dot";' },
      [],
    ],
    ["the plugin's literals", { plugin: {}, source: LITERALS }, []],
  ])("from %s", async (_, options, paths) => {
    const { page, requests, problems } = await contract.open(options);
    await showAll(page);
    await expect.poll(() => drawn(page)).toEqual(EXPECTED);
    expect(requests.filter((path) => !path.includes("chunk-"))).toEqual(
      paths.map((it) => expect.stringMatching(it)),
    );
    expect(problems).toEqual([]);
  });
});

it("draws again when only the size changes", async () => {
  const { page } = await contract.open({ source: 'import "app-icons/eager";' });
  for (const [size, radius] of [
    [12, "3"],
    [24, "5"],
    [undefined, "1"],
  ]) {
    await page.evaluate((size) => show(h(Icon, { name: "bell", size })), size);
    expect(await drawn(page)).toEqual([radius]);
  }
});

it.each([
  ["a foreign element", { 24: [[["script", {}]]] }],
  ["an empty drawing", { 24: [[]] }],
  ["no drawings", { 24: null }],
  ["drawings that are no list", { 24: { 0: [["script", {}]] } }],
  ["text", "sizes"],
])("takes the pack when the endpoint's sizes hold %s", async (_, sizes) => {
  const intercept = endpoint((glyphs) => (glyphs.bell[2] = sizes));
  const { page, requests } = await contract.open({ plugin: ENDPOINT, intercept });
  await showAll(page);
  await expect.poll(() => drawn(page)).toEqual(EXPECTED);
  expect(requests).toContainEqual(expect.stringContaining("glyph-pack"));
});

it("publishes a drawing once where a size repeats the name's own", () => {
  const { formatVersion, glyphs } = JSON.parse(contract.read("dist/glyphs.json"));
  expect(formatVersion).toBe(1);
  expect(JSON.stringify(glyphs.bell).match(/"r":"1"/g)).toHaveLength(1);
  expect(glyphs.dot).toHaveLength(1);
});

it("gives the <svg> the canvas's class, attributes and alignment, which props override", async () => {
  const { Icon } = await contract.load("server.js");
  const root = (props) => renderToStaticMarkup(h(Icon, { name: "dot", ...props })).split(">")[0];
  expect(root({ className: "mine" })).toBe(
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16" fill="currentColor" data-slot="icon" data-icon-canvas="16" style="vertical-align:text-bottom" class="ic-icon brand mine" data-icon="dot" aria-hidden="true"',
  );
  expect(root({ "data-slot": "mine" })).toContain('data-slot="mine"');
  expect(root({ baseline: true })).not.toContain("vertical-align");
});

it("draws waiting icons from a subset's module, and later ones in their first commit", async () => {
  const { page, requests } = await contract.open({
    source: 'window.loadSubset = () => import("app-icons/eager/subsets/project");',
    intercept: (request, _, next) => request.url.includes("glyph-") || next(),
  });
  await page.evaluate(() => show(h(Icon, { name: "bell", size: 24 })));
  expect(await drawn(page)).toEqual([""]);
  await page.evaluate(() => loadSubset().then(() => {}));
  await expect.poll(() => drawn(page)).toEqual(["5"]);
  expect(requests.filter((path) => path.includes("project"))).toHaveLength(1);

  await page.evaluate(() => show(h(Icon, { name: "dot" }), h(Icon, { name: "other" })));
  expect(await drawn(page)).toEqual(["7", ""]);
});
