import { existsSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { serveFolder, type Intercept } from "../../tests/support/static-server.js";

export interface Screen {
  png: Buffer;
  /** The place and size of each `<svg>` that shows. */
  boxes: string[];
  /** How many of those are a contract's. */
  icons: number;
  errors: string[];
}

const PAUSE_MS = 400;
const STILL_PAUSES = 3;
const MOST_PAUSES = 25;

/** Gives a route its own page where the site has one, and else the page of the whole app. */
function pagesOf(site: string): Intercept {
  return ({ url = "/" }, response, next) => {
    const { pathname } = new URL(url, "http://127.0.0.1");
    if (extname(pathname)) return next();
    const own = join(site, pathname, "index.html");
    const html = readFileSync(existsSync(own) ? own : join(site, "index.html"));
    response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(html);
  };
}

/** Charts and progress bars move by script, so a page is at rest only once it stays the same. */
async function stillPicture(page: Page): Promise<Buffer> {
  const pictures: Buffer[] = [];
  while (pictures.length < MOST_PAUSES) {
    await page.waitForTimeout(PAUSE_MS);
    const png = await page.screenshot({ fullPage: true, animations: "disabled" });
    if (pictures.at(-STILL_PAUSES)?.equals(png)) return png;
    pictures.push(png);
  }
  throw new Error(`${page.url()} does not come to rest.`);
}

async function takeScreen(page: Page, url: string): Promise<Screen> {
  const errors: string[] = [];
  page.on("pageerror", ({ message }) => errors.push(message));
  await page.goto(url, { waitUntil: "networkidle" });
  const png = await stillPicture(page);
  const shown = await page.$$eval("svg", (all) =>
    all
      .filter((svg) => svg.checkVisibility())
      .map((svg) => {
        const { x, y, width, height } = svg.getBoundingClientRect();
        const box = [x, y, width, height].map((it) => it.toFixed(1)).join(" ");
        return { box, isIcon: svg.classList.contains("ic-icon") };
      }),
  );
  const icons = shown.filter(({ isIcon }) => isIcon).length;
  return { png, boxes: shown.map(({ box }) => box), icons, errors };
}

/** Opens each route of a built site. A page gets nothing from elsewhere, and no chance or clock. */
export async function takeScreens(
  browser: Browser,
  site: string,
  routes: readonly string[],
): Promise<Map<string, Screen>> {
  const server = await serveFolder(site, { intercept: pagesOf(site) });
  const context = await browser.newContext({
    viewport: { width: 1400, height: 1000 },
    reducedMotion: "reduce",
  });
  await context.route(
    ({ href }) => !href.startsWith(server.url),
    (route) => route.abort(),
  );
  await context.addInitScript(
    "{ let seed = 1; Math.random = () => (seed = (seed * 16807) % 2147483647) / 2147483647; }",
  );
  const screens = new Map<string, Screen>();
  try {
    for (const route of routes) {
      const page = await context.newPage();
      await page.clock.setSystemTime("2026-01-15T12:00:00Z");
      screens.set(route, await takeScreen(page, new URL(route, server.url).href));
      await page.close();
    }
  } finally {
    await context.close();
    await server.close();
  }
  return screens;
}
