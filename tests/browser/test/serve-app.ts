import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inject, onTestFinished } from "vitest";
import { serveFolder } from "../../support/static-server.js";

/** Serves a page that has the globals of page-kit.js, for the length of a test. */
export async function serveApp({ react = 19, html = "", styles = true, head = "", headers } = {}) {
  const folder = join(inject("pagesFolder"), String(react), "dist");
  const namesByPath = JSON.parse(readFileSync(join(folder, "chunks.json"), "utf8"));
  const handlers = new Map();
  const link = styles ? '<link rel="stylesheet" href="/kit.css">' : "";
  const document = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Icons</title>${link}${head}<div id="root">${html}</div><script type="module" src="/kit.js"></script>`;

  const server = await serveFolder(folder, {
    intercept(request, response, next) {
      // Browsers silently repeat a request that fails on a reused connection.
      response.setHeader("connection", "close");
      const [path] = request.url.split("?");
      if (path === "/") {
        return response.writeHead(200, { "content-type": "text/html", ...headers }).end(document);
      }
      const handler = handlers.get(namesByPath[path] ?? path);
      return handler ? handler(response, next) : next();
    },
  });
  onTestFinished(server.close);

  return {
    url: server.url,
    /** The path of every request so far. */
    requests: server.requests,
    /** The icon of each glyph request so far. */
    fetched: () => server.requests.flatMap((path) => namesByPath[path] ?? []),
    /** Answers for an icon or a path with `handler(response, serveFile)`, or normally without one. */
    answer: (name, handler) => void handlers.set(name, handler),
    /** Keeps an icon's module back until the returned function is called. */
    hold(name) {
      let release;
      const released = new Promise((resolve) => (release = resolve));
      handlers.set(name, (_, serveFile) => released.then(serveFile));
      return release;
    },
  };
}

/** Runs in the page: for each icon, its `data-icon-state`, or else the outline that it draws. */
export function drawnIcons(icons) {
  return icons.map(
    (svg) =>
      svg.dataset.iconState ??
      [...svg.querySelectorAll("path")].map((path) => path.getAttribute("d")).join(),
  );
}
