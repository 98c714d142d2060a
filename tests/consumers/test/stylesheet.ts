import type { Page } from "playwright-core";
import { expect } from "vitest";
import { pathsOf } from "./artwork.js";
import { drawnIcons } from "./visit.js";

const TONES = ["default", "subtle", "success", "warning", "danger", "info", "discovery"];

/**
 * Checks what CSS minifiers are apt to break. The page shows `back`, and ends in a button that
 * holds `delete` with `tone="danger"` and `variant="auto"`.
 */
export async function expectWorkingStylesheet(page: Page): Promise<void> {
  const icon = (name: string) => page.locator(`[data-icon="${name}"]`);
  const style = (name: string, property: string) =>
    icon(name).evaluate((svg, key) => getComputedStyle(svg).getPropertyValue(key), property);
  const setOnRoot = (attribute: string, value: string) =>
    page.evaluate((pair) => document.documentElement.setAttribute(...pair), [attribute, value]);
  const toneColors = () =>
    icon("back").evaluate(
      (svg, tones) =>
        tones.map((tone) => {
          svg.dataset.iconTone = tone;
          return getComputedStyle(svg).color;
        }),
      TONES,
    );

  const light = await toneColors();
  await setOnRoot("style", "color-scheme: dark");
  const dark = await toneColors();
  // A broken tone falls back to the text colour, which is also that of `default`.
  expect(new Set([...light, ...dark]).size).toBe(TONES.length * 2);
  await setOnRoot("style", "--icon-tone-danger: rgb(1, 2, 3)");
  expect(await style("delete", "color")).toBe("rgb(1, 2, 3)");

  // The page's language is English throughout: only `dir` may decide.
  expect(await style("back", "scale")).toBe("none");
  await setOnRoot("dir", "rtl");
  expect(await style("back", "scale")).toBe("-1 1");
  expect(await style("delete", "scale")).toBe("none");

  expect((await drawnIcons(page)).at(-1)?.paths).toEqual(pathsOf("delete"));
  await page.getByRole("button").hover();
  const hovered = (await drawnIcons(page)).at(-1)?.paths;
  expect(hovered).toHaveLength(1);
  expect(hovered).not.toEqual(pathsOf("delete"));
}
