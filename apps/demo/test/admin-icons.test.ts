import { iconNames, parseIconName } from "@icon-contract/icons/contract";
import { copyFileSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { iconsIn, test } from "./demo-fixture.js";

const current = (names: string[]) => names.map(parseIconName).sort();
// The `error` icon is in the page's bundle, because the page needs it when the server is down.
const FETCHED = current(
  "home user sign-out refresh filter copy download delete forward warning".split(" "),
);

const isGlyph = (path: string) => path.includes("/glyph-");
const built = (path: string) => readFileSync(new URL(`../dist/${path}`, import.meta.url), "utf8");

function pathData(name: string) {
  const file = createRequire(import.meta.url).resolve(`@icon-contract/icons/svg/${name}.svg`);
  return [...readFileSync(file, "utf8").matchAll(/ d="([^"]+)"/g)].map(([, d]) => d);
}

async function panelRows(page: Page) {
  const rows = page.getByRole("table", { name: "Fetched modules" }).locator("tbody tr");
  await rows.first().waitFor();
  return rows.evaluateAll((rows) =>
    rows.map((row) => [...row.children].map((cell) => cell.textContent)),
  );
}

test("draws every spelling, and keeps the label where the icon is missing or unknown", async ({
  page,
}) => {
  await page.goto("/");
  const signOut = page.getByRole("button", { name: "Sign out" });
  const unknown = page.getByRole("link", { name: "Rewards" });
  const missing = page.getByRole("listitem").filter({ hasText: "Maintenance" });
  await signOut.waitFor();

  expect(await iconsIn(signOut)).toEqual(current(["sign-out"]));
  expect(await signOut.locator("path").count()).toBeGreaterThan(0);
  expect([await unknown.isVisible(), await missing.isVisible()]).toEqual([true, true]);
  expect([await iconsIn(unknown), await iconsIn(missing)]).toEqual([[], []]);
  const labelX = async (text: string) => (await page.getByText(text).boundingBox())?.x;
  expect(await labelX("Rewards")).toBe(await labelX("People"));
  expect(await page.getByRole("list", { name: "Unknown names" }).innerText()).toBe(
    '"NOT_IN_ANY_CONTRACT"',
  );
});

test("fetches each glyph it shows once, and has no other icon in its scripts", async ({
  page,
  requests,
}) => {
  await page.goto("/", { waitUntil: "networkidle" });
  await panelRows(page);
  const shown = new Set(await iconsIn(page));
  const scripts = requests
    .filter((path) => path.endsWith(".js"))
    .map(built)
    .join();
  const shownPaths = new Set([...shown].flatMap(pathData));
  const strays = iconNames.filter((name) =>
    pathData(name).some((d) => d.length > 40 && !shownPaths.has(d) && scripts.includes(d)),
  );

  expect(requests.filter(isGlyph)).toHaveLength(FETCHED.length);
  expect(requests.filter((path) => path === "/api/screen")).toHaveLength(1);
  expect([...shownPaths].filter((d) => !scripts.includes(d))).toEqual([]);
  expect(strays).toEqual([]);
  expect(scripts).not.toContain("meaning:");
});

test("lists the fetched modules with the bytes that were sent, also from the cache", async ({
  page,
}) => {
  const sent = new Map();
  page.on("response", (response) => {
    const headers = response.headers();
    const name = headers["server-timing"]?.split('"')[1];
    if (name) sent.set(name, Number(headers["content-length"]));
  });
  await page.goto("/");
  const rows = await panelRows(page);

  expect(rows.map(([name]) => name).sort()).toEqual(FETCHED);
  for (const [name, , bytes] of rows) expect(bytes).toBe(sent.get(name).toLocaleString("en"));
  expect(rows.map(([, spellings]) => spellings)).toContain('"User" " user "');
  await page.reload();
  expect(await panelRows(page)).toEqual(rows);
});

test("the build names the right icon for every glyph chunk", () => {
  const map: Record<string, string> = JSON.parse(built("glyph-map.json"));
  expect(Object.values(map).sort()).toEqual([...iconNames].sort());
  for (const [chunk, name] of Object.entries(map)) {
    for (const d of pathData(name)) expect(built(chunk), name).toContain(d);
  }
});

test.for([1280, 360])(
  "never shows an empty icon or moves, on a slow network at %i px",
  async (width, { page }) => {
    await page.setViewportSize({ width, height: 1400 });
    await page.route(/glyph-|api/, (route) => void setTimeout(() => route.continue(), 200));
    await page.addInitScript(() => {
      const seen = (window.seen = { emptyIcons: 0, shift: 0 });
      new MutationObserver(() => {
        seen.emptyIcons += document.querySelectorAll("svg:empty, [data-icon-state]").length;
      }).observe(document, { childList: true, subtree: true });
      new PerformanceObserver((list) => {
        for (const entry of list.getEntries()) seen.shift += entry.value;
      }).observe({ type: "layout-shift", buffered: true });
    });
    await page.goto("/", { waitUntil: "networkidle" });
    await expect.poll(() => panelRows(page)).toHaveLength(FETCHED.length);
    await page.evaluate(() => new Promise((done) => requestIdleCallback(done)));

    expect(await page.evaluate("seen")).toEqual({ emptyIcons: 0, shift: 0 });
  },
);

test("shows the labels and names the icons when no glyph can be fetched", async ({ page }) => {
  await page.route(/glyph-/, (route) => route.abort());
  await page.goto("/");
  const failed = page.getByRole("list", { name: "Failed to load" }).getByRole("listitem");

  await expect.poll(() => failed.count()).toBe(FETCHED.length);
  expect(await page.getByRole("button", { name: "Sign out" }).isVisible()).toBe(true);
});

test("the data that ships has other spellings, a missing icon and an unknown name", async ({
  page,
  dataFile,
}) => {
  copyFileSync(new URL("../data/screen.json", import.meta.url), dataFile);
  await page.goto("/");
  const rows = await panelRows(page);

  expect(rows.some(([name, spellings]) => spellings !== `"${name}"`)).toBe(true);
  expect(JSON.parse(readFileSync(dataFile, "utf8")).statuses.some(({ icon }) => !icon)).toBe(true);
  expect(await page.getByRole("list", { name: "Unknown names" }).isVisible()).toBe(true);
});
