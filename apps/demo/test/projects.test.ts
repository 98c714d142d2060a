import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { axeViolations, hasFocus, iconsIn, PHONE, sidewaysOverflow, test } from "./demo-fixture.js";

const storeOf = (dataFile: string) => join(dirname(dataFile), "project-icons.json");
const row = (page: Page) => page.getByRole("listitem").filter({ hasText: "Spring offsite" });
const change = (page: Page) => row(page).getByRole("button");

test("a picked icon is stored, and drawn after a reload with no request of its own", async ({
  page,
  dataFile,
  requests,
}) => {
  await page.goto("/projects/");
  await change(page).click();
  await page.getByRole("option", { name: "Archive" }).waitFor();
  expect(await axeViolations(page)).toEqual([]);
  await page.keyboard.type("airplane");
  await page.getByRole("option", { name: "Flight" }).click();
  await page.getByRole("button", { name: "Save" }).click();
  await expect.poll(() => iconsIn(row(page))).toEqual(["flight"]);
  await expect.poll(() => hasFocus(change(page))).toBe(true);
  expect(JSON.parse(readFileSync(storeOf(dataFile), "utf8"))).toEqual({ offsite: "flight" });

  requests.length = 0;
  await page.reload();
  await row(page).locator("[data-icon=flight] path").waitFor();
  expect(requests.filter((path) => path.includes("/glyph-"))).toEqual([]);

  await page.setViewportSize(PHONE);
  expect(await sidewaysOverflow(page)).toBe(0);
  await change(page).click();
  await page.getByRole("button", { name: "Clear" }).click();
  await page.getByRole("button", { name: "Save" }).click();
  await expect.poll(() => iconsIn(row(page))).toEqual([]);
});

test.for([
  ["offsite", '{"icon":"delete"}', 422],
  ["offsite", '{"icon":"flihgt"}', 422],
  ["offsite", "{}", 422],
  ["offsite", "flight", 400],
  ["nothing", '{"icon":"flight"}', 404],
])("for %s the server refuses %s", async ([id, body, status], { origin, dataFile }) => {
  const response = await fetch(`${origin}/api/projects/${id}`, { method: "PUT", body });
  expect([response.status, await response.json()]).toEqual([status, { error: expect.any(String) }]);
  expect(existsSync(storeOf(dataFile))).toBe(false);
});

test("draws a stand-in for a stored name that it does not know, and explains a broken store", async ({
  page,
  dataFile,
}) => {
  writeFileSync(storeOf(dataFile), '{ "offsite": "from-a-newer-contract" }');
  await page.goto("/projects/");
  await expect.poll(() => iconsIn(row(page))).toEqual(["unknown"]);

  writeFileSync(storeOf(dataFile), "{");
  await page.reload();
  expect(await page.getByRole("alert").innerText()).toContain("project-icons.json must be");
});
