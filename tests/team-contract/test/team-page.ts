import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { onTestFinished } from "vitest";
import { allNames } from "../../consumers/test/artwork.js";
import { BASE, viteBuild } from "../../consumers/test/bundlers.js";
import { startServer, writePage } from "../../consumers/test/serve.js";
import { serveFolder } from "../../support/static-server.js";

export const TEAM_NAMES = [...allNames, "acme-logo"].sort();

/** Where the triangle of `logo.svg` lies, in hundredths of the icon. */
export const LOGO_BOX = { x: 10, y: 10, width: 80, height: 70 };

/** The part of an icon that its first path covers, in hundredths. Nothing while it is not drawn. */
export function drawnBox(page: Page, name: string): Promise<typeof LOGO_BOX | undefined> {
  return page.evaluate((icon) => {
    const svg = document.querySelector(`svg[data-icon="${icon}"]`);
    const [frame, path] = [svg, svg?.querySelector("path")].map((it) =>
      it?.getBoundingClientRect(),
    );
    if (!frame || !path) return undefined;
    const part = (length: number): number => Math.round((length / frame.width) * 100);
    return {
      x: part(path.x - frame.x),
      y: part(path.y - frame.y),
      width: part(path.width),
      height: part(path.height),
    };
  }, name);
}

/** What `drawnIcons` gives for these names of the app's contract, going by its SVG files. */
export function teamRegular(app: string, names: string[]): { name: string; paths: string[] }[] {
  return names.map((name) => {
    const markup = readFileSync(join(app, "icons/dist/svg", `${name}.svg`), "utf8");
    return { name, paths: [...markup.matchAll(/ d="([^"]+)"/g)].map(([, d = ""]) => d) };
  });
}

/** Each gives the address of one of the app's sites, which is served until the test ends. */
export const vite = {
  async build(app: string, site: string): Promise<string> {
    const server = await serveFolder(await viteBuild(app, join(app, "sites", site)), {
      base: BASE,
    });
    onTestFinished(server.close);
    return server.url;
  },
  // From the app's own folder, as people run it, so that the contract lies inside Vite's root.
  async dev(app: string, site: string, ...flags: string[]): Promise<string> {
    writePage(join(app, "sites", site), { script: "./main.js" });
    const server = await startServer(app, "vite", ["--host=127.0.0.1", "--port=0", ...flags]);
    onTestFinished(server.close);
    return `${server.url}sites/${site}/`;
  },
};
