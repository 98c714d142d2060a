import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, inject, onTestFinished } from "vitest";
import { launchChromium } from "../../support/chromium.js";
import { watchProblems } from "../../support/page-problems.js";
import { serveFolder } from "../../support/static-server.js";

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

/** Opens a page that has the globals of page-kit.js, served by a server of its own. */
export async function openApp({ react = 19, html = "", styles = true, headers, context } = {}) {
  const folder = join(inject("pagesFolder"), String(react), "dist");
  const namesByPath = JSON.parse(readFileSync(join(folder, "chunks.json"), "utf8"));
  const handlers = new Map();
  const link = styles ? '<link rel="stylesheet" href="/kit.css">' : "";
  const document = `<!doctype html><html lang="en"><title>Icons</title>${link}<div id="root">${html}</div><script type="module" src="/kit.js"></script>`;

  const server = await serveFolder(folder, {
    intercept(request, response, next) {
      if (request.url === "/") {
        return response.writeHead(200, { "content-type": "text/html", ...headers }).end(document);
      }
      // Chromium silently repeats a request that fails on a reused connection.
      response.setHeader("connection", "close");
      const handler = handlers.get(namesByPath[request.url]);
      return handler ? handler(response, next) : next();
    },
  });
  const page = await browser.newPage(context);
  const problems = watchProblems(page);
  onTestFinished(async () => {
    await page.close();
    await server.close();
  });
  await page.clock.install({ time: 0 });
  await page.goto(server.url);
  const version = await page.evaluate(() => React.version);
  if (!version.startsWith(`${react}.`)) throw new Error(`Wanted React ${react}, got ${version}.`);
  // Timers stand still until a test moves them, so a busy machine cannot trip a load's timeout, and
  // a glyph that waited for a timer, as React's Suspense throttle does, would never show.
  await page.clock.pauseAt(3_600_000);

  return {
    page,
    problems,
    /** The icon of each glyph request so far. */
    fetched: () => server.requests.flatMap((path) => namesByPath[path] ?? []),
    reports: () => page.evaluate(() => reports),
    /** Answers an icon's requests with `handler(response, serveFile)`, or normally without one. */
    answer: (name, handler) => void handlers.set(name, handler),
    /** Keeps an icon's module back until the returned function is called. */
    hold(name) {
      let release;
      const released = new Promise((resolve) => (release = resolve));
      handlers.set(name, (_, serveFile) => released.then(serveFile));
      return release;
    },
    /** For each icon on the page, its `data-icon-state`, or else the outline that it draws. */
    drawn: () =>
      page.$$eval("svg[data-icon]", (icons) =>
        icons.map(
          (svg) =>
            svg.dataset.iconState ??
            [...svg.querySelectorAll("path")].map((path) => path.getAttribute("d")).join(),
        ),
      ),
  };
}
