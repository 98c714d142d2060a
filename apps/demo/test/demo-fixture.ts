import axe from "axe-core";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser, Locator, Page } from "playwright-core";
import { test as base, expect } from "vitest";
import { launchChromium } from "../../../tests/support/chromium.js";
import { createDemoServer } from "../server/demo-server.js";
import { HOST, listen } from "../server/listen.js";

export const PHONE = { width: 320, height: 640 };

interface Fixtures {
  browser: Browser;
  /** A copy of the screen's data that a test may edit. */
  dataFile: string;
  origin: string;
  page: Page;
  /** The path of every request that the page has made. */
  requests: string[];
}

/* eslint-disable no-empty-pattern -- Vitest reads a fixture's dependencies from this pattern */
export const test = base.extend<Fixtures>({
  browser: [
    async ({}, use) => {
      const browser = await launchChromium();
      await use(browser);
      await browser.close();
    },
    { scope: "file" },
  ],
  dataFile: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "demo data "));
    const file = join(folder, "screen.json");
    copyFileSync(new URL("screen.json", import.meta.url), file);
    await use(file);
    rmSync(folder, { recursive: true });
  },
  origin: async ({ dataFile }, use) => {
    const server = createDemoServer(dataFile);
    await use(`http://${HOST}:${await listen(server, 0)}`);
    server.close().closeAllConnections();
  },
  page: async ({ browser, origin }, use) => {
    const page = await browser.newPage({
      baseURL: origin,
      viewport: { width: 1280, height: 800 },
      permissions: ["clipboard-read", "clipboard-write"],
    });
    page.setDefaultTimeout(60_000);
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) errors.push(message.text());
    });
    await use(page);
    await page.close();
    expect(errors).toEqual([]);
  },
  requests: async ({ page }, use) => {
    const paths: string[] = [];
    page.on("request", (request) => paths.push(new URL(request.url()).pathname));
    await use(paths);
  },
});

export async function axeViolations(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(
    // Without `preload: false` axe would fetch the stylesheets again.
    `axe.run({ preload: false, resultTypes: ["violations"], rules: { "target-size": { enabled: true } } })`,
  );
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

export const iconsIn = (scope: Locator | Page) =>
  scope.locator("svg").evaluateAll((icons) => icons.map((icon) => icon.dataset.icon));

export const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

export const sidewaysOverflow = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

export const hasFocus = (target: Locator) =>
  target.evaluate((element) => element === document.activeElement);

/** Presses Tab until the target has the focus, and gives the number of presses. */
export async function tabTo(target: Locator) {
  for (let presses = 0; presses < 60; presses++) {
    if (await hasFocus(target)) return presses;
    await target.page().keyboard.press("Tab");
  }
  throw new Error(`Tab never reaches ${target}.`);
}
