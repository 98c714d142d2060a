import { copyFileSync } from "node:fs";
import { expect } from "vitest";
import { axeViolations, PHONE, sidewaysOverflow, tabTo, test } from "./demo-fixture.js";

const PAGES = ["/?", "/gallery/?category=status&icon=warning&", "/gallery/?view=check&"];
const DISPLAYS = ["theme=light", "theme=dark", "dir=rtl"];

test.for(PAGES.flatMap((path) => DISPLAYS.map((display) => path + display)))(
  "%s passes axe and fits the screen, on a desktop and a phone",
  async (url, { page, dataFile }) => {
    copyFileSync(new URL("../data/screen.json", import.meta.url), dataFile);
    await page.goto(url);
    if (url.includes("check")) await page.getByRole("button", { name: "Try an example" }).click();
    await page.locator("table, [role=listbox]").waitFor();

    for (const viewport of [{ width: 1280, height: 800 }, PHONE]) {
      await page.setViewportSize(viewport);
      expect(await sidewaysOverflow(page)).toBe(0);
      expect(await axeViolations(page)).toEqual([]);
    }
  },
);

test("the theme follows the system until a switch is pressed, and tones follow it", async ({
  page,
}) => {
  const colours = () =>
    page
      .locator('[data-icon-tone="danger"]')
      .evaluate((icon) => [
        getComputedStyle(icon).color,
        getComputedStyle(document.documentElement).backgroundColor,
      ]);
  const darkSwitch = page.getByRole("button", { name: "Dark theme" });
  await page.goto("/");
  const light = await colours();

  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(() => darkSwitch.getAttribute("aria-pressed")).toBe("true");
  const dark = await colours();
  expect(dark.filter((colour) => light.includes(colour))).toEqual([]);

  await tabTo(page.getByRole("button", { name: "Light theme" }));
  await page.keyboard.press("Space");
  expect(await colours()).toEqual(light);

  await page.emulateMedia({ colorScheme: "light" });
  await darkSwitch.click();
  await page.reload();
  expect(await colours()).toEqual(dark);
});

test("the RTL switch turns the layout and directional icons, and carries to the gallery", async ({
  page,
}) => {
  const scale = (name: string) =>
    page
      .getByRole("button", { name })
      .locator("svg")
      .evaluate((icon) => getComputedStyle(icon).scale);
  await page.goto("/");
  expect(await scale("Next")).toBe("none");

  await page.getByRole("button", { name: "RTL" }).click();
  expect([await scale("Next"), await scale("Dismiss")]).toEqual(["-1 1", "none"]);
  const sidebar = await page.getByRole("navigation", { name: "Sections" }).boundingBox();
  expect(sidebar?.x).toBeGreaterThan(640);

  await page.getByRole("link", { name: "Gallery" }).click();
  await page.getByRole("listbox").waitFor();
  expect(await page.locator("html").getAttribute("dir")).toBe("rtl");
});
