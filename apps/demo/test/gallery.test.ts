import { Icon } from "@icon-contract/icons";
import { iconCatalog, searchIcons } from "@icon-contract/icons/catalog";
import { iconNames, parseIconName } from "@icon-contract/icons/contract";
import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { expect } from "vitest";
import { axeViolations, clipboard, hasFocus, PHONE, tabTo, test } from "./demo-fixture.js";

const DELETE = parseIconName("delete");

const tiles = (page: Page) => page.getByRole("listbox").locator("button");
const names = (page: Page) => () => tiles(page).allTextContents();
const details = (page: Page) => page.getByRole("region", { name: "Icon details" });
const detailed = (page: Page) => () => details(page).locator("h2").innerText();
const searchBox = (page: Page) => page.getByRole("searchbox", { name: "Search icons" });

test("draws every icon without a request for any, and passes axe", async ({ page, requests }) => {
  await page.goto("/gallery/", { waitUntil: "networkidle" });
  await expect.poll(names(page)).toEqual(iconNames);

  expect(await page.locator("svg:empty, [data-icon-state]").count()).toBe(0);
  expect(requests.filter((path) => path.includes("/glyph-"))).toEqual([]);
  expect(requests.length).toBeLessThan(10);
  expect(await axeViolations(page)).toEqual([]);
});

test("searches, describes the best match and copies its JSX and DTO string", async ({ page }) => {
  const entry = iconCatalog.find(({ name }) => name === DELETE);
  await page.goto("/gallery/");
  await searchBox(page).pressSequentially("trash");
  await expect.poll(detailed(page)).toBe(DELETE);
  const text = await details(page).innerText();
  expect(text).toContain(entry?.meaning.replaceAll("`", ""));
  expect(text).toContain(`Since\n${entry?.since}`);
  expect(text).toContain(`Former names\n${entry?.formerNames.join(", ") || "None"}`);

  await page.getByLabel("Variant").selectOption("filled");
  await page.getByLabel("Tone").selectOption("danger");
  await page.getByRole("button", { name: "Copy JSX" }).click();
  await expect
    .poll(() => clipboard(page))
    .toBe(`<Icon name="${DELETE}" size="md" variant="filled" tone="danger" />`);
  await page.getByRole("button", { name: "Copy DTO string" }).click();
  await expect.poll(() => clipboard(page)).toBe(DELETE);
});

test("lists an icon's former names", async ({ page }) => {
  await page.route(/gallery-.*\.js/, async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replace(/formerNames:\[/g, '$&"old-a","old-b",');
    await route.fulfill({ body, contentType: "text/javascript" });
  });
  await page.goto("/gallery/");
  expect(await details(page).innerText()).toContain("Former names\nold-a, old-b");
});

test("says so when the clipboard is refused", async ({ page }) => {
  await page.goto("/gallery/");
  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error("Denied"));
  });
  await page.getByRole("button", { name: "Copy JSX" }).click();
  await expect
    .poll(() => page.getByRole("status", { name: "Notice" }).innerText())
    .toContain("refused access to the clipboard");
});

test("keeps its state in the URL, through a reload and back again", async ({ page }) => {
  const inFiles = searchIcons("add").filter(({ category }) => category === "files");
  const chosen = inFiles.at(-1)?.name;
  const firstIcon = tiles(page).first().locator("svg");
  await page.goto("/gallery/");
  await searchBox(page).pressSequentially("add");
  await page.getByRole("link", { name: /^files/i }).click();
  const regular = await firstIcon.innerHTML();
  await page.getByLabel("Size").selectOption("xl");
  await page.getByLabel("Variant").selectOption("filled");
  await page.getByLabel("Tone").selectOption("info");
  await tiles(page).last().click();
  expect(new URL(page.url()).search).toBe(
    `?q=add&category=files&size=xl&variant=filled&tone=info&icon=${chosen}`,
  );

  await page.reload();
  await expect.poll(names(page)).toEqual(inFiles.map(({ name }) => name));
  expect(await searchBox(page).inputValue()).toBe("add");
  expect(await detailed(page)()).toBe(chosen);
  expect(await firstIcon.boundingBox()).toMatchObject({ width: 48, height: 48 });
  expect(await firstIcon.getAttribute("data-icon-tone")).toBe("info");
  expect(await firstIcon.innerHTML()).not.toBe(regular);

  for (let step = 0; step < 5; step++) await page.goBack();
  await expect.poll(names(page)).toEqual(searchIcons("add").map(({ name }) => name));
  expect(await page.getByLabel("Size").inputValue()).toBe("md");
  // The three letters were one entry.
  await page.goBack();
  await expect.poll(names(page)).toEqual(iconNames);
  expect(await searchBox(page).inputValue()).toBe("");
});

test("edits in the middle of the query without moving the caret", async ({ page }) => {
  await page.goto("/gallery/?q=th");
  await searchBox(page).press("End");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("ras");
  expect(await searchBox(page).inputValue()).toBe("trash");
});

test("ignores bad values in the URL", async ({ page }) => {
  await page.goto(
    "/gallery?size=9999&variant=bold&tone=constructor&category=__proto__&icon=%E0%A4&view=x&theme=x&dir=up",
  );
  await expect.poll(names(page)).toEqual(iconNames);
  expect(
    await page.locator("select").evaluateAll((selects) => selects.map(({ value }) => value)),
  ).toEqual(["md", "regular", "inherit"]);
  expect(await detailed(page)()).toBe(iconNames[0]);
  expect(await page.locator("html").getAttribute("dir")).toBe("ltr");
});

test("offers a way on from a search with no results", async ({ page }) => {
  await page.goto("/gallery/?q=<b>zzqx</b>");
  expect(await page.getByRole("status", { name: "Results" }).innerText()).toBe(
    "0 icons for “<b>zzqx</b>”",
  );
  await page.getByRole("link", { name: "Clear the search" }).click();
  await expect.poll(names(page)).toEqual(iconNames);

  await searchBox(page).fill("trash");
  await page.getByRole("link", { name: /^charts/i }).click();
  await page.getByRole("link", { name: "in other categories" }).click();
  await expect.poll(detailed(page)).toBe(DELETE);
});

test.for([
  ["ltr", "ArrowRight"],
  ["rtl", "ArrowLeft"],
])("is one tab stop, and the arrows follow the %s layout", async ([dir, onward], { page }) => {
  await page.goto(`/gallery/?dir=${dir}`);
  await tabTo(page.getByRole("link", { name: "Skip to the icons" }));
  await page.keyboard.press("Enter");
  expect(await tabTo(tiles(page).first())).toBeLessThanOrEqual(1);

  await page.keyboard.press(onward);
  await expect.poll(detailed(page)).toBe(iconNames[1]);
  const above = await page.locator(":focus").boundingBox();
  await page.keyboard.press("ArrowDown");
  const below = await page.locator(":focus").boundingBox();
  expect(below?.x).toBe(above?.x);
  expect(below?.y).toBeGreaterThan(above?.y);

  await page.keyboard.press("End");
  await expect.poll(detailed(page)).toBe(iconNames.at(-1));
  await page.keyboard.press("Home");
  await page.keyboard.press("Tab");
  expect(await details(page).locator(":focus").count()).toBe(1);
  await tabTo(page.getByRole("button", { name: "Copy DTO string" }));
  await page.keyboard.press("Enter");
  await expect.poll(() => clipboard(page)).toBe(iconNames[0]);
});

test("on a phone, opens the details in a sheet that leaves the icon in view", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.goto("/gallery/");
  const tile = tiles(page).nth(40);
  await tile.waitFor();
  expect(await details(page).isVisible()).toBe(false);

  await tile.click();
  await expect.poll(detailed(page)).toBe(iconNames[40]);
  const [icon, sheet] = [await tile.boundingBox(), await details(page).boundingBox()];
  expect(icon.y).toBeGreaterThanOrEqual(0);
  expect(icon.y + icon.height).toBeLessThanOrEqual(sheet.y);

  await page.getByRole("button", { name: "Close details" }).click();
  await details(page).waitFor({ state: "hidden" });
  expect(await hasFocus(tile)).toBe(true);
});

test("copies and downloads each variant as an SVG file that draws by itself", async ({ page }) => {
  await page.goto(`/gallery/?icon=${DELETE}&tone=danger`);
  const outlines = (svg: string) => svg.match(/ d="[^"]+"/g);
  for (const [variant, file] of [
    ["regular", `${DELETE}.svg`],
    ["filled", `${DELETE}-filled.svg`],
  ]) {
    const downloading = page.waitForEvent("download");
    await page.getByRole("button", { name: `Download the ${variant} SVG` }).click();
    const download = await downloading;
    const svg = readFileSync(await download.path(), "utf8");
    expect(download.suggestedFilename()).toBe(file);
    expect(outlines(svg)).toEqual(
      outlines(renderToString(createElement(Icon, { name: DELETE, variant }))),
    );
    expect(svg).not.toMatch(/class=|data-|aria-/);
    const width = await page.evaluate(async (svg) => {
      const image = new Image();
      image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
      await image.decode();
      return image.naturalWidth;
    }, svg);
    expect(width).toBe(20);

    await page.getByRole("button", { name: `Copy the ${variant} SVG` }).click();
    await expect.poll(() => clipboard(page)).toBe(svg);
  }
});

test("starts a category at its top, wherever the page was scrolled to", async ({ page }) => {
  await page.setViewportSize({ width: 1100, height: 500 });
  await page.goto("/gallery/");
  await tiles(page).nth(200).scrollIntoViewIfNeeded();
  await page.getByRole("link", { name: /^actions/i }).click();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(0);
});

test("says that a link names no icon, and offers the nearest", async ({ page }) => {
  await page.goto("/gallery/?icon=delte");
  await expect.poll(detailed(page)).toBe("No such icon");
  expect(await page.getByRole("option", { selected: true }).and(tiles(page)).count()).toBe(0);
  await details(page).getByRole("link").first().click();
  await expect.poll(detailed(page)).toBe(DELETE);
});

test("keeps the focus and the details together for a keyboard", async ({ page }) => {
  await page.goto("/gallery/");
  await searchBox(page).press("ArrowDown");
  expect(await hasFocus(tiles(page).first())).toBe(true);
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Escape");
  expect(await hasFocus(tiles(page).nth(1))).toBe(true);
  expect(await detailed(page)()).toBe(iconNames[1]);

  await page.keyboard.type("zzqx");
  await page.getByRole("link", { name: "Clear the search" }).press("Enter");
  await expect.poll(names(page)).toEqual(iconNames);
  expect(await hasFocus(searchBox(page))).toBe(true);
});

test("on a phone, has every category and the string to send in reach", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto("/gallery/");
  await page.getByRole("button", { name: "More categories" }).click();
  const last = page.getByRole("navigation", { name: "Categories" }).getByRole("link").last();
  const { x, width } = await last.boundingBox();
  expect(x + width).toBeLessThanOrEqual(375);
  await last.click();

  await tiles(page).first().click();
  await details(page).evaluate((sheet) => sheet.scrollTo(0, 999));
  await tiles(page).nth(1).click();
  await expect.poll(() => details(page).evaluate((sheet) => sheet.scrollTop)).toBe(0);
  const copy = await page.getByRole("button", { name: "Copy DTO string" }).boundingBox();
  expect(copy.y + copy.height).toBeLessThanOrEqual(667);

  await page.keyboard.press("Escape");
  await details(page).waitFor({ state: "hidden" });
});
