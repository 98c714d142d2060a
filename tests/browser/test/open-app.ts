import { drawnIcons, serveApp } from "./serve-app.js";
import { enginePage } from "./use-engine.js";

/** Opens a page that has the globals of page-kit.js, in the engine that the project runs. */
export async function openApp({ react = 19, forcedColors, remembersFailures, ...options } = {}) {
  const server = await serveApp({ react, ...options });
  const page = await enginePage({ forcedColors, remembersFailures });
  await page.goto(server.url);
  const version = await page.evaluate(() => React.version);
  if (!version.startsWith(`${react}.`)) throw new Error(`Wanted React ${react}, got ${version}.`);

  return {
    ...server,
    page,
    /** Moves the page's clock on, and runs the timers that fall due. */
    runFor: (ms) => page.evaluate((ms) => clock.tickAsync(ms), ms),
    problems: () => page.evaluate(() => problems),
    reports: () => page.evaluate(() => reports),
    drawn: () => page.$$eval("svg[data-icon]", drawnIcons),
  };
}
