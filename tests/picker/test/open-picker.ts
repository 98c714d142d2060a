import { afterAll, beforeAll, onTestFinished } from "vitest";
import { launchChromium } from "../../support/chromium.js";
import { serveSite } from "./picker-site.js";

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

export async function newPage(context) {
  const page = await browser.newPage(context);
  onTestFinished(() => page.close());
  return page;
}

/** Shows the picker of a built site in Playwright's Chromium. */
export async function openPicker(site, props = {}, { context, ...options } = {}) {
  const { url, lazy } = await serveSite(site, options);
  const page = await newPage(context);
  await page.goto(url);
  await page.evaluate((props) => show(props), props);
  const tiles = page.getByRole("option");
  return {
    page,
    lazy,
    search: (text) => page.getByRole("searchbox").fill(text),
    names: () => tiles.evaluateAll((all) => all.map(({ dataset }) => dataset.name)),
    undrawn: () => page.locator("[role=option]:not(:has(svg > *))").count(),
    changes: () => page.evaluate(() => changes),
    problems: () => page.evaluate(() => problems),
  };
}
