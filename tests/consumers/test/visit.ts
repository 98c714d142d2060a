import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "../../support/chromium.js";
import { watchProblems } from "../../support/page-problems.js";
import { glyphsIn, pathsOf } from "./artwork.js";

export interface Script {
  path: string;
  text: string;
  glyphs: string[];
}

export interface Visit {
  page: Page;
  problems: string[];
  /** Every script that the page has asked for, once the network is quiet. */
  scripts(): Promise<Script[]>;
}

/** Starts one browser for the test file. Each call of the result opens a page with an empty cache. */
export function useBrowser(): (options?: BrowserContextOptions) => Promise<Visit> {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  return async (options) => {
    const page = await browser.newPage(options);
    onTestFinished(() => page.close());
    page.setDefaultTimeout(120_000);

    const scripts: Promise<Script>[] = [];
    page.on("request", (request) => {
      if (request.resourceType() !== "script") return;
      const { pathname: path } = new URL(request.url());
      const body = request.response().then((response) => response?.text() ?? "");
      scripts.push(body.catch(String).then((text) => ({ path, text, glyphs: glyphsIn(text) })));
    });

    return {
      page,
      problems: watchProblems(page),
      async scripts() {
        await page.waitForLoadState("networkidle");
        return Promise.all(scripts);
      },
    };
  };
}

/** Keeps the glyph modules of a Vite or esbuild bundle from arriving until the result is called. */
export async function holdGlyphs(page: Page): Promise<() => void> {
  let release = (): void => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route("**/glyph-*.js", (route) => released.then(() => route.continue()));
  return release;
}

/** On a slow machine a hold outlasts the loader's timeout, which development builds report. */
export function besidesTimeouts(problems: string[]): string[] {
  return problems.filter((text) => !/\[icon-contract\].*No glyph after/.test(text));
}

/** Each icon of the page, with the paths that are not hidden. */
export function drawnIcons(page: Page): Promise<{ name: string; paths: string[] }[]> {
  return page.locator("svg[data-icon]").evaluateAll((icons) => {
    // `checkVisibility` will not do: Chromium lays out the children of a hidden <g>.
    const isShown = (element: Element | null): boolean =>
      !element || (getComputedStyle(element).display !== "none" && isShown(element.parentElement));
    return icons.map((svg) => ({
      name: svg.dataset.icon,
      paths: [...svg.querySelectorAll("path")]
        .filter(isShown)
        .map((path) => path.getAttribute("d")),
    }));
  });
}

/** What `drawnIcons` gives for a page that shows these icons' regular artwork. */
export function regular(names: string[]): { name: string; paths: string[] }[] {
  return names.map((name) => ({ name, paths: pathsOf(name) }));
}

/** Ids are unique on the page, and each of `count` icons paints with a gradient of its own. */
export async function expectOwnGradients(page: Page, name: string, count: number): Promise<void> {
  const icons = () =>
    page.locator(`svg[data-icon="${name}"]:has([id])`).evaluateAll((all) =>
      all.map((svg) => ({
        ids: [...svg.querySelectorAll("[id]")].map(({ id }) => id),
        used: [...svg.innerHTML.matchAll(/url\(#(.+?)\)/g)].map(([, id]) => id),
      })),
    );
  await expect.poll(icons).toHaveLength(count);

  const found = await icons();
  const ids = found.flatMap((icon) => icon.ids);
  expect(ids).toEqual([...new Set(ids)]);
  for (const icon of found) {
    expect(icon.used).not.toEqual([]);
    expect(icon.ids).toEqual(expect.arrayContaining(icon.used));
  }
}
