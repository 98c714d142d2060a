import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import iconContractPlugin from "@icon-contract/unplugin/vite";
import { beforeAll, expect, test } from "vitest";
import { newPage, openPicker } from "./test/open-picker.js";
import { buildSite, iconContract, tempApp } from "./test/picker-site.js";

const DELIVERIES = { modules: undefined, pack: "pack", endpoint: { endpoint: "/icons" } };

const app = tempApp();
const sites = {};

beforeAll(async () => {
  writeFileSync(join(app, "package.json"), '{ "name": "app", "private": true }');
  await iconContract(app, "init", "icons", "--name", "pictures", "--empty");
  symlinkSync(join(app, "icons"), join(app, "node_modules/pictures"), "junction");
  await iconContract(app, "import", "lucide-react");
  for (const [out, delivery] of Object.entries(DELIVERIES)) {
    const plugins = delivery ? [iconContractPlugin({ delivery, package: "pictures" })] : [];
    sites[out] = await buildSite(app, "pictures", { plugins, out });
  }
});

test.each(Object.keys(DELIVERIES))(
  "with %s, all of Lucide opens with a page for the first screen and one for the choice",
  async (delivery) => {
    const paths = [];
    const { page, names, undrawn, problems } = await openPicker(
      sites[delivery],
      { controlled: "Trash2", autoFocus: true },
      { intercept: (request, _, next) => next(paths.push(request.url)) },
    );
    await expect.poll(undrawn).toBe(0);
    await page.locator(".ic-picker-choice svg > *").first().waitFor({ state: "attached" });
    await page.waitForLoadState("networkidle");

    expect(paths.filter((path) => !path.startsWith("/kit."))).toEqual([
      expect.stringContaining("glyph-page-"),
      expect.stringContaining("glyph-page-"),
    ]);
    expect((await names()).length).toBeLessThan(100);
    expect(await problems()).toEqual([]);
  },
);

test("finds picture names, and has only the visible rows in the page wherever it is", async () => {
  const { page, names, search, undrawn, lazy, changes } = await openPicker(sites.modules);
  await page.getByRole("searchbox").press("ArrowDown");
  const total = Number(await page.locator(":focus").getAttribute("aria-setsize"));
  expect(total).toBeGreaterThan(1500);
  await page.keyboard.press("End");
  expect(await page.locator(":focus").getAttribute("aria-posinset")).toBe(String(total));
  await expect.poll(async () => (await names()).length).toBeGreaterThan(40);
  await expect.poll(undrawn).toBe(0);
  expect((await names()).length).toBeLessThan(100);
  expect(lazy().length).toBeLessThanOrEqual(3);

  await search("carot");
  await page.getByRole("option", { name: "Carrot" }).click();
  expect(await changes()).toEqual(["carrot"]);
  // One of Lucide's earlier names.
  await search("home");
  await expect.poll(async () => (await names())[0]).toBe("house");
  await expect.poll(undrawn).toBe(0);
  expect(lazy()).not.toContain("glyph");
});

test("the gallery shows picture names in a window, with subsets, sizes, deprecation and the canvas", async () => {
  const write = (path, text) => writeFileSync(join(app, "icons", path), text);
  const svg = (shape) =>
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">${shape}</svg>`;
  mkdirSync(join(app, "icons/icons"), { recursive: true });
  write("icons/large.svg", svg('<circle cx="12" cy="12" r="9"/>'));
  write("icons/small.svg", svg('<rect x="2" y="2" width="20" height="20"/>'));
  const definition = {
    regular: { svg: "large.svg" },
    sizes: { 16: { regular: { svg: "small.svg" } } },
    meaning: "Stand for Acme.",
    category: "shapes",
    deprecated: "The brand has gone.",
  };
  write("icons/acme.ts", `export default ${JSON.stringify(definition)};`);
  const canvas = { grid: 24, size: 24, stroke: { width: 2, cap: "round", join: "round" } };
  const config = { standard: "none", canvas, subsets: { food: ["apple", "carrot"] } };
  write("icon-contract.config.ts", `export default ${JSON.stringify(config)};`);
  await iconContract(app, "gallery", "--out", "gallery");

  const page = await newPage();
  const open = (query) => page.goto(pathToFileURL(join(app, "gallery/index.html")).href + query);
  const tiles = page.getByRole("listbox").locator("button");
  const details = page.getByRole("region", { name: "Icon details" });
  const download = async (name) => {
    const downloading = page.waitForEvent("download");
    await page.getByRole("button", { name }).click();
    return readFileSync(await (await downloading).path(), "utf8");
  };

  await open("?icon=Trash2");
  await page
    .getByText("Drawn on a grid of 24 by 24 with lines 2 wide")
    .waitFor({ state: "attached" });
  expect(await details.innerText()).toMatch(/A picture name.*Picture from\slucide-react/s);
  const chosen = page.locator(".tile[aria-selected=true]");
  await expect.poll(async () => (await chosen.boundingBox()).y).toBeLessThan(720);
  await expect.poll(() => tiles.count()).toBeLessThan(150);
  expect(await page.getByRole("link", { name: /^drafts/i }).count()).toBe(0);
  expect(await download("Download the regular SVG")).toMatch(/^<svg[^>]* stroke-width="2"/);

  await page.getByRole("link", { name: "Subset: food" }).click();
  await expect.poll(() => tiles.allTextContents()).toEqual(["apple", "carrot"]);
  expect(await details.innerText()).toContain("Subsets\nfood");
  await page.getByRole("link", { name: "Check JSON" }).click();
  await page.getByLabel("Paste a backend's JSON").fill('["Carrot", "acme", "aple"]');
  await page.getByText("1 resolved, 1 unknown, 1 not in the subset.").waitFor();

  await open("?deprecated=only");
  expect(await details.innerText()).toContain("Deprecated The brand has gone.");
  const [main, small] = [
    await download("Download the regular SVG"),
    await download("Download the regular 16 px SVG"),
  ];
  expect(small).toContain('width="16"');
  expect(small.replace(/^<svg[^>]*>/, "")).not.toBe(main.replace(/^<svg[^>]*>/, ""));
});
