import { Icon } from "@icon-contract/icons";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { describe, expect, onTestFinished, test } from "vitest";
import { run } from "../support/run.js";
import { serveFolder } from "../support/static-server.js";
import { pathsOf } from "./test/artwork.js";
import { BASE, esbuild, SPLITTING, viteBuild } from "./test/bundlers.js";
import { consumer, exec } from "./test/consumer.js";
import { writePage } from "./test/serve.js";
import { besidesTimeouts, drawnIcons, holdGlyphs, regular, useBrowser } from "./test/visit.js";

const newVisit = useBrowser();

async function open(folder, base = "/") {
  const server = await serveFolder(folder, { base });
  onTestFinished(server.close);
  const visit = await newVisit();
  await visit.page.goto(server.url);
  const styles = (selector, ...properties) =>
    visit.page
      .locator(selector)
      .evaluateAll(
        (all, keys) =>
          all.map((node) => keys.map((key) => getComputedStyle(node)[key]).join(" / ")),
        properties,
      );
  return { ...visit, styles };
}

async function openBundled(entry, { out = entry, flags = [], ...parts } = {}) {
  const all = [...SPLITTING, "--jsx=automatic", ...flags];
  const folder = await esbuild(await consumer("stacks"), entry, out, all);
  writePage(folder, { script: "main.js", ...parts });
  return open(folder);
}

const TAILWIND = {
  3: {
    css: "@tailwind base; @tailwind components; @tailwind utilities;",
    config: `import tailwind from "tailwindcss-3";
      export default { css: { postcss: { plugins: [tailwind({ content: [import.meta.dirname + "/page.jsx"] })] } } };`,
    // Both give an icon that is half as large again, and mirrored.
    scaled: "none / y 180deg / matrix(1.5, 0, 0, 1.5, 0, 0)",
  },
  4: {
    css: '@import "tailwindcss";',
    config: 'import tailwind from "@tailwindcss/vite"; export default { plugins: [tailwind()] };',
    scaled: "1.5 / y 180deg / none",
  },
};

describe.each(Object.entries(TAILWIND))("Tailwind %s", (version, { css, config, scaled }) => {
  const ours = "@icon-contract/icons/styles.css";

  test.each([
    ["before", [ours, "./app.css"], css],
    ["after", ["./app.css", ours], css],
    [
      "inside",
      ["./app.css"],
      version === "3" ? `@import "${ours}"; ${css}` : `${css} @import "${ours}";`,
    ],
  ])(
    "wins with our stylesheet %s its own, and suits shadcn's button",
    async (order, imports, appCss) => {
      const app = await consumer("stacks");
      const root = join(app, `tailwind-${version}-${order}`);
      mkdirSync(root);
      cpSync(join(app, "tailwind/page.jsx"), join(root, "page.jsx"));
      writeFileSync(join(root, "app.css"), appCss);
      writeFileSync(join(root, "vite.config.js"), config);
      writeFileSync(
        join(root, "main.js"),
        [...imports, "./page.jsx"].map((path) => `import "${path}";`).join(""),
      );
      const { page, problems, styles } = await open(await viteBuild(app, root), BASE);
      await page.locator("#styled path").waitFor();

      const [red] = await styles("#red", "color");
      expect(await styles("#styled", "color", "verticalAlign", "flexShrink")).toEqual([
        `${red} / middle / 1`,
      ]);
      expect(await styles("#styled", "scale", "rotate", "transform")).toEqual([scaled]);
      expect(await styles("#plain", "scale", "flexShrink")).toEqual(["-1 1 / 0"]);
      expect(await styles("#plain", "color")).not.toEqual(await styles("main", "color"));
      expect(await styles("#in-button", "scale", "width", "height")).toEqual([
        "-1 1 / 16px / 16px",
      ]);
      expect(await styles("button", "paddingRight", "paddingLeft")).toEqual(["8px / 16px"]);
      expect(problems).toEqual([]);
    },
  );
});

test("in MUI's slots the icon has the size of MUI's own, and SvgIcon gives it MUI's props", async () => {
  const { page, problems, styles } = await openBundled("mui.jsx", { stylesheet: "main.css" });
  await page.locator("#themed path").waitFor();

  const sizes = (id) => styles(`#${id} svg`, "width", "height");
  expect(await sizes("theirs")).toHaveLength(13);
  expect(await sizes("ours")).toEqual(await sizes("theirs"));
  expect(await sizes("wrapped")).toEqual(await sizes("theirs"));
  const [theirs, ours] = await styles("#themed svg", "width", "fill", "marginRight");
  expect(ours).toBe(theirs);
  expect(await page.locator("#themed svg").last().getAttribute("viewBox")).toBe("0 0 20 20");
  expect(besidesTimeouts(problems)).toEqual([]);
});

test("as the dot of a Recharts line, the icon takes clicks and keeps its place", async () => {
  const { page, problems } = await openBundled("chart.jsx", { stylesheet: "main.css" });
  await expect.poll(() => drawnIcons(page)).toEqual(regular(["back", "back"]));
  const dot = page.locator("[data-icon]").last();
  const box = await dot.boundingBox();
  await page.mouse.click(box.x + 2, box.y + 2);
  expect(await page.evaluate("clicked")).toEqual([1]);

  await page.locator(".recharts-wrapper").evaluate((chart) => (chart.dir = "rtl"));
  expect(await dot.boundingBox()).toEqual(box);
  expect(besidesTimeouts(problems)).toEqual([]);
});

test("a Leaflet marker draws the icon from a string", async () => {
  const { page, problems } = await openBundled("map.jsx");
  await page.getByRole("img", { name: "Shop" }).waitFor();
  expect(await drawnIcons(page)).toEqual(regular(["location"]));
  expect(problems).toEqual([]);
});

describe("hydrating under Preact", () => {
  const body = renderToString(createElement(Icon, { name: "delete", size: 16 }));
  const openWith = (preact) =>
    openBundled("preact.js", {
      out: preact,
      body,
      flags: ["react", "react-dom"]
        .map((name) => `--alias:${name}=${preact}/compat`)
        .concat(`--alias:react/jsx-runtime=${preact}/jsx-runtime`, `--alias:preact=${preact}`),
    });
  async function expectFilled(page) {
    const filled = renderToString(createElement(Icon, { name: "delete", variant: "filled" }));
    const paths = [...filled.matchAll(/ d="([^"]+)"/g)].map(([, d]) => d);
    expect(paths).not.toEqual(pathsOf("delete"));
    await expect.poll(() => drawnIcons(page)).toEqual([{ name: "delete", paths }]);
  }

  test("11 keeps the server's shapes until the glyph arrives", async () => {
    const { page, problems } = await openWith("preact");
    const release = await holdGlyphs(page);
    await page.evaluate("start()");
    await page.locator('svg[width="24"]').waitFor();
    expect(await drawnIcons(page)).toEqual(regular(["delete"]));
    release();
    await expectFilled(page);
    expect(besidesTimeouts(problems)).toEqual([]);
  });

  test("10 keeps them after preload", async () => {
    const { page, problems } = await openWith("preact-10");
    await expect.poll(() => page.evaluate("preload('delete')")).toMatchObject({ failed: [] });
    const kept = await page.evaluate(() => {
      const path = document.querySelector("path");
      start();
      return path.isConnected;
    });
    expect(kept).toBe(true);
    await expectFilled(page);
    expect(besidesTimeouts(problems)).toEqual([]);
  });
});

test("Parcel bundles the package with its packageExports setting", async () => {
  const app = await consumer("stacks");
  const folder = join(app, "out/parcel");
  writePage(join(app, "parcel"), { script: "./main.js" });
  await exec(app, "parcel", [
    "build",
    "parcel/index.html",
    "--dist-dir",
    folder,
    "--no-source-maps",
    "--no-optimize",
  ]);
  const { page, problems, styles } = await open(folder);
  await expect.poll(() => drawnIcons(page)).toEqual(regular(["back"]));
  expect(await styles("svg", "scale")).toEqual(["-1 1"]);
  expect(problems).toEqual([]);
});

test("Metro resolves the stylesheet for the web", async () => {
  const cwd = await consumer("stacks");
  const { stdout, stderr } = await run("node", ["metro/list-files.cjs"], { cwd });
  expect(stdout).toMatch(/@icon-contract\/icons\/dist\/styles\.css$/m);
  expect(stderr).toBe("");
});
