import { readFileSync } from "node:fs";
import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { clipboard, hasFocus, tabTo, test } from "./demo-fixture.js";

const ALL = ["Payments", "Café orders", "Accounts", "Maintenance"];

const rows = (page: Page) => () => page.locator(".status-text > :first-child").allInnerTexts();
const button = (page: Page, name: string) => page.getByRole("button", { name });
const notice = (page: Page) => () => page.getByRole("status", { name: "Notice" }).innerText();

async function press(target: Locator, key = "Enter") {
  await tabTo(target);
  await target.page().keyboard.press(key);
}

test("navigates and filters by keyboard, and Back undoes each step", async ({ page }) => {
  await page.goto("/");
  await press(page.getByRole("link", { name: "People" }));
  await expect.poll(rows(page)).toEqual(["Accounts"]);
  await page.reload();
  await expect.poll(rows(page)).toEqual(["Accounts"]);
  await page.goBack();
  await expect.poll(rows(page)).toEqual(ALL);

  await press(button(page, "Problems only"), "Space");
  await expect.poll(rows(page)).toEqual(["Payments", "Café orders"]);
  expect(await button(page, "Problems only").getAttribute("aria-pressed")).toBe("true");
  await page.goBack();
  await expect.poll(rows(page)).toEqual(ALL);
});

test("skips to the toolbar, and keeps the focus through a refresh", async ({ page }) => {
  await page.goto("/");
  await button(page, "Refresh").waitFor();
  await press(page.getByRole("link", { name: "Skip to content" }));
  expect(await tabTo(button(page, "Refresh"))).toBe(1);
  await page.keyboard.press("Enter");
  await expect.poll(notice(page)).toBe("Read the data file again.");
  expect(await hasFocus(button(page, "Refresh"))).toBe(true);
});

test("dismisses and restores the selected rows by keyboard", async ({ page }) => {
  await page.goto("/");
  await press(button(page, "Dismiss"));
  await expect.poll(notice(page)).toBe("Select the rows to dismiss first.");
  await press(page.getByRole("checkbox", { name: "Payments" }), "Space");
  await press(button(page, "Dismiss"));
  await expect.poll(rows(page)).toEqual(ALL.slice(1));
  await press(button(page, "Restore 1 dismissed"));
  await expect.poll(rows(page)).toEqual(ALL);
});

test("copies the rows in view, and exports the selected ones", async ({ page }) => {
  await page.goto("/?only=problems");
  await button(page, "Copy").click();
  await expect.poll(() => clipboard(page)).toBe("Payments: Declined\nCafé orders");

  await page.getByRole("checkbox", { name: "Café orders" }).check();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Export").click(),
  ]);
  expect(JSON.parse(readFileSync(await download.path(), "utf8"))).toEqual([
    { label: "Café orders", icon: "warning", tone: "warning" },
  ]);
});

test("signs out and in, and answers a button that has no action", async ({ page }) => {
  await page.goto("/");
  await button(page, "Sign out").click();
  await page.getByRole("heading", { name: "Signed out" }).waitFor();
  await page.keyboard.press("Enter");
  await button(page, "Next").click();
  await expect.poll(notice(page)).toBe("“Next” has no action in the data file.");
});
