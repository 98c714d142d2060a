import type { Page } from "playwright-core";
import { describe, expect, onTestFinished, test } from "vitest";
import { run } from "../support/run.js";
import { serveFolder } from "../support/static-server.js";
import { allNames, gradientIcon, pathsOf } from "./test/artwork.js";
import { esbuild, SPLITTING } from "./test/bundlers.js";
import { consumer, REACT_APPS } from "./test/consumer.js";
import { writePage } from "./test/serve.js";
import {
  besidesTimeouts,
  drawnIcons,
  expectOwnGradients,
  holdGlyphs,
  regular,
  useBrowser,
} from "./test/visit.js";

const newVisit = useBrowser();

/** Opens the server's HTML with a development bundle, which reports every mismatch. */
async function openUnhydrated(react: (typeof REACT_APPS)[number], icons: object[]) {
  const cwd = await consumer(react);
  const json = JSON.stringify(icons);
  const { stdout } = await run("node", ["server/render-themed-page.js", json], { cwd });
  const folder = await esbuild(cwd, "server/hydrate-themed-page.js", "hydration", SPLITTING);
  writePage(folder, { script: "main.js", body: stdout });
  const server = await serveFolder(folder);
  onTestFinished(server.close);

  const visit = await newVisit();
  await visit.page.goto(server.url);
  await visit.page.evaluate(recordBlanks);
  const hydrate = async () => {
    await visit.page.evaluate(`hydrate(${json})`);
    await visit.page.waitForFunction("window.page");
  };
  return { ...visit, hydrate };
}

/** Notes each server-drawn icon that any change leaves empty or replaces, even between frames. */
function recordBlanks(): void {
  const icons = [...document.querySelectorAll("svg")];
  const blanked = (window.blanked = []);
  new MutationObserver(() => {
    for (const svg of icons) {
      if (!svg.isConnected || svg.dataset.iconState || !svg.querySelector(":not(title)")) {
        blanked.push(svg.dataset.icon);
      }
    }
  }).observe(document.body, { subtree: true, childList: true, attributes: true });
}

async function resize(page: Page, size: number, wrap: "startTransition" | "now"): Promise<void> {
  const update = `() => page.setTheme({ size: ${size} })`;
  await page.evaluate(wrap === "now" ? `(${update})()` : `page.startTransition(${update})`);
  await page.locator(`svg[width="${size}"]`).last().waitFor();
}

describe.each(REACT_APPS)("%s", (react) => {
  test("keeps the server's glyphs while their modules are late and a context updates", async () => {
    const names = ["delete", ...allNames.slice(-40)];
    const icons = names.map((name, index) => (index % 2 ? { name } : { name, title: name }));
    const { page, problems, hydrate } = await openUnhydrated(react, icons);
    const titles = await page.locator("svg title").allTextContents();
    const release = await holdGlyphs(page);

    await hydrate();
    await resize(page, 24, "now");
    await resize(page, 28, "startTransition");
    await page.waitForTimeout(2000);
    await resize(page, 32, "now");
    expect(await drawnIcons(page)).toEqual(regular(names));

    release();
    await expect
      .poll(() => page.evaluate((all) => preload(all), names))
      .toMatchObject({ failed: [] });
    expect(await drawnIcons(page)).toEqual(regular(names));
    expect(await page.locator("svg title").allTextContents()).toEqual(titles);

    // Only a glyph that React has taken over can change.
    await page.evaluate("page.setTheme({ variant: 'filled' })");
    await expect
      .poll(async () => (await drawnIcons(page))[0]?.paths)
      .not.toEqual(pathsOf("delete"));
    expect(await page.evaluate("blanked")).toEqual([]);
    expect(besidesTimeouts(problems)).toEqual([]);
  });

  test("keeps the server's glyph when its module never comes", async () => {
    const { page, problems, hydrate } = await openUnhydrated(react, [{ name: "delete" }]);
    await page.route("**/glyph-*.js", (route) => route.fulfill({ status: 404 }));

    await hydrate();
    expect(await page.evaluate("preload('delete')")).toMatchObject({ failed: ["delete"] });
    await resize(page, 24, "now");

    expect(await drawnIcons(page)).toEqual(regular(["delete"]));
    expect(await page.evaluate("blanked")).toEqual([]);
    expect(problems.filter((text) => !/404|\[icon-contract\]/.test(text))).toEqual([]);
  });

  test.each(["before", "after"])(
    "gradients loaded %s hydration keep distinct ids",
    async (when) => {
      const name = gradientIcon();
      const icons = [{ name }, { name, title: "Second" }, { name: "edit", variant: "auto" }];
      const { page, problems, hydrate } = await openUnhydrated(react, icons);
      const load = () => page.evaluate((names) => preload(names), [name, "edit"]);
      await expectOwnGradients(page, name, 2);

      if (when === "before") await load();
      await hydrate();
      await load();
      await page.evaluate((added) => window.page.setAdded(added), icons);

      await expectOwnGradients(page, name, 4);
      expect(await page.evaluate("blanked")).toEqual([]);
      expect(problems).toEqual([]);
    },
  );
});
