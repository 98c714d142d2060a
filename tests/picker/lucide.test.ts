import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import iconContractPlugin from "@icon-contract/unplugin/vite";
import { beforeAll, expect, test } from "vitest";
import { openPicker } from "./test/open-picker.js";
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
