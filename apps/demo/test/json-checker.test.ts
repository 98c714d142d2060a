import { parseIconName } from "@icon-contract/icons/contract";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { axeViolations, test } from "./demo-fixture.js";

const box = (page: Page) => page.getByLabel("Paste a backend's JSON");
const results = (page: Page) => page.getByRole("region", { name: "Icon strings" });
const summary = (page: Page) => () => results(page).getByRole("status").innerText();

test("shows which strings of nested JSON resolve, unknown ones first", async ({
  page,
  requests,
}) => {
  await page.goto("/gallery/?view=check", { waitUntil: "networkidle" });
  requests.length = 0;
  const menu = [{ icon: "SIGN_OUT", items: [{ iconName: "trash" }, { icon: "SIGN_OUT" }] }];
  await box(page).fill(JSON.stringify({ data: { menu }, icon: "<i>zzqx</i>" }));

  await expect.poll(summary(page)).toBe("3 distinct values: 1 resolved, 2 unknown.");
  const rows = await results(page).locator("tbody tr").allInnerTexts();
  expect(rows.map((row) => row.replace(/\s+/g, " ").trim())).toEqual([
    `"trash" data.menu[0].items[0].iconName Unknown Try ${parseIconName("delete")}`,
    '"<i>zzqx</i>" icon Unknown',
    `"SIGN_OUT" data.menu[0].icon data.menu[0].items[1].icon ${parseIconName("sign-out")}`,
  ]);
  expect(requests.filter((path) => !path.includes("favicon"))).toEqual([]);
});

test("opens a resolved icon, and still has the text after Back", async ({ page }) => {
  await page.goto("/gallery/?view=check");
  await box(page).fill('{ "icon": "Settings" }');
  await results(page).getByRole("link").click();
  await page.getByRole("heading", { name: parseIconName("settings") }).waitFor();
  await page.goBack();
  await box(page).waitFor();
  expect(await box(page).inputValue()).toBe('{ "icon": "Settings" }');
});

test("gives the line and cause for bad JSON, and keeps the text", async ({ page }) => {
  const text = '{\n  "icon": "add",\n}';
  await page.goto("/gallery/?view=check");
  await box(page).fill(text);

  expect(await page.getByRole("alert").innerText()).toBe(
    "Not valid JSON at line 3, column 1: remove the comma before }.",
  );
  expect(await box(page).inputValue()).toBe(text);
  expect(await box(page).getAttribute("aria-invalid")).toBe("true");
  expect(await axeViolations(page)).toEqual([]);
});

test("can check a field that is not named like an icon", async ({ page }) => {
  await page.goto("/gallery/?view=check");
  await box(page).fill('{ "symbol": "SAVE" }');
  await expect.poll(summary(page)).toContain("has no icon strings");
  await page.getByLabel("Check every string").check();
  await expect.poll(summary(page)).toBe("1 distinct value: 1 resolved, 0 unknown.");
  await page.reload();
  expect(await page.getByLabel("Check every string").isChecked()).toBe(true);
});

test("counts all of a large document and lists the start", async ({ page }) => {
  await page.goto("/gallery/?view=check");
  await box(page).fill(JSON.stringify(Array.from({ length: 2000 }, (_, id) => `zzqx-${id}`)));
  await expect
    .poll(summary(page))
    .toBe("2,000 distinct values: 0 resolved, 2,000 unknown. The first 500 are listed.");
  expect(await results(page).locator("tbody tr").count()).toBe(500);
});
