import { parseIconName } from "@icon-contract/icons/contract";
import { readFileSync, writeFileSync } from "node:fs";
import { expect } from "vitest";
import { axeViolations, iconsIn, PHONE, sidewaysOverflow, test } from "./demo-fixture.js";

function edit(file: string, change: (screen) => void) {
  const screen = JSON.parse(readFileSync(file, "utf8"));
  change(screen);
  writeFileSync(file, JSON.stringify(screen, null, 2));
}

test("names its data file, and fetches only the new glyph after an edit", async ({
  page,
  dataFile,
  requests,
}) => {
  await page.goto("/");
  await page.getByText(dataFile).waitFor();
  requests.length = 0;

  edit(dataFile, ({ navigation }) => navigation.push({ label: "Diary", icon: "CALENDAR" }));
  await page.getByRole("button", { name: "Refresh" }).click();
  const link = page.getByRole("link", { name: "Diary" });
  await link.waitFor();

  expect(await iconsIn(link)).toEqual([parseIconName("calendar")]);
  expect(requests).toEqual(["/api/screen", expect.stringContaining("/glyph-")]);
  await page.getByRole("cell", { name: '"CALENDAR"' }).waitFor();
});

test("shows markup, long words and odd icon values as text", async ({ page, dataFile }) => {
  const markup = '<img src=x onerror="alert(1)"> & </script>';
  edit(dataFile, (screen) => {
    screen.title = markup;
    for (const list of [screen.navigation, screen.toolbar, screen.statuses]) {
      list.push({ label: markup, detail: markup, icon: markup });
      list.push({ label: "W".repeat(200), icon: 42 }, { label: "Odd", icon: { name: "add" } });
    }
  });
  await page.goto("/");
  const unknown = page.getByRole("list", { name: "Unknown names" }).getByRole("listitem");
  await unknown.first().waitFor();

  expect(await page.getByText(markup, { exact: true }).count()).toBe(5);
  expect(await page.locator(".admin img").count()).toBe(0);
  expect(await unknown.allInnerTexts()).toEqual(
    ["NOT_IN_ANY_CONTRACT", markup, "42", "[object]"].map((name) => JSON.stringify(name)),
  );
  expect(await sidewaysOverflow(page)).toBe(0);
  await page.setViewportSize(PHONE);
  expect(await sidewaysOverflow(page)).toBe(0);
});

test("explains a broken file, and recovers once it is mended", async ({ page, dataFile }) => {
  const good = readFileSync(dataFile);
  writeFileSync(dataFile, '{\n  "title": "Shop"\n  "toolbar": []\n}');
  await page.goto("/");
  const alert = await page.getByRole("alert").innerText();

  expect(alert).toContain(dataFile);
  expect(alert).toContain("line 3, column 3: expected a comma");
  expect(await axeViolations(page)).toEqual([]);

  writeFileSync(dataFile, good);
  await page.getByRole("button", { name: "Try again" }).click();
  await page.getByRole("heading", { name: "Overview" }).waitFor();
  expect(await page.getByRole("alert").count()).toBe(0);
});

test("keeps the last good screen under the error for a wrong shape", async ({ page, dataFile }) => {
  await page.goto("/");
  await page.getByText("Maintenance").waitFor();
  edit(dataFile, ({ toolbar }) => delete toolbar[1].label);
  await page.getByRole("button", { name: "read it again" }).click();

  expect(await page.getByRole("alert").innerText()).toContain("toolbar[1].label is missing.");
  expect(await page.getByText("Maintenance").isVisible()).toBe(true);
});

test("says so when the server does not answer", async ({ page }) => {
  await page.route("/api/screen", (route) => route.abort());
  await page.goto("/");
  expect(await page.getByRole("alert").innerText()).toContain("server did not answer");
  expect(await page.getByRole("alert").locator("svg path").count()).toBeGreaterThan(0);
});

test("shows an empty screen for empty lists", async ({ page, dataFile }) => {
  writeFileSync(dataFile, '{ "navigation": [], "toolbar": [], "statuses": [] }');
  await page.goto("/");
  await page.getByText("Nothing to show here.").waitFor();
  expect(await axeViolations(page)).toEqual([]);
});

test("in a narrow window, scrolls to the error when the file is read again", async ({
  page,
  dataFile,
}) => {
  await page.setViewportSize(PHONE);
  await page.goto("/");
  await page.getByText("Maintenance").waitFor();
  writeFileSync(dataFile, "{");
  await page.getByRole("button", { name: "read it again" }).click();

  await expect
    .poll(async () => (await page.getByRole("alert").boundingBox()).y)
    .toBeGreaterThanOrEqual(0);
});

test("opens each of two items with one label, also after a reload", async ({ page, dataFile }) => {
  edit(dataFile, ({ navigation }) => navigation.push({ label: "Overview", section: "people" }));
  await page.goto("/");
  const links = page.getByRole("link", { name: "Overview" });
  await links.last().click();
  await page.reload();
  await page.getByText("1 status, 0 problems").waitFor();
  await links.first().click();
  await page.getByText("4 statuses, 2 problems").waitFor();
  expect(await links.last().getAttribute("aria-current")).toBe(null);
});

test("warns of a mistyped field, and still shows the screen", async ({ page, dataFile }) => {
  writeFileSync(dataFile, readFileSync(dataFile, "utf8").replace('"icon": "User"', '"icno": "x"'));
  await page.goto("/");
  expect(await page.getByRole("alert").innerText()).toContain(
    "Line 5: navigation[1].icno is not a field.",
  );
  expect(await page.getByRole("link", { name: "People" }).isVisible()).toBe(true);
});
