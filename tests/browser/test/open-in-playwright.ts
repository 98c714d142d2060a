import { afterAll, beforeAll, onTestFinished } from "vitest";
import { launchChromium } from "../../support/chromium.js";
import { watchProblems } from "../../support/page-problems.js";
import { drawnIcons, serveApp } from "./serve-app.js";

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

/** Like `openApp`, for tests that need what only Chromium tells: its heap, its roles, its log. */
export async function openInPlaywright({ context, ...options } = {}) {
  const server = await serveApp(options);
  const page = await browser.newPage(context);
  const problems = watchProblems(page);
  onTestFinished(() => page.close());
  await page.goto(server.url);

  return {
    ...server,
    page,
    problems,
    reports: () => page.evaluate(() => reports),
    drawn: () => page.$$eval("svg[data-icon]", drawnIcons),
  };
}
