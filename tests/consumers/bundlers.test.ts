import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { describe, expect, onTestFinished, test } from "vitest";
import { serveFolder } from "../support/static-server.js";
import { allNames, glyphsIn } from "./test/artwork.js";
import { BASE, bundlers, esbuild, viteBuild } from "./test/bundlers.js";
import { consumer, REACT_APPS } from "./test/consumer.js";
import { writePage, type Served } from "./test/serve.js";
import { expectWorkingStylesheet } from "./test/stylesheet.js";
import { drawnIcons, regular, useBrowser, type Visit } from "./test/visit.js";

const SHOP = ["search", "back", "delete"];

const newVisit = useBrowser();

async function open(server: Served): Promise<Visit> {
  onTestFinished(server.close);
  const visit = await newVisit();
  await visit.page.goto(server.url);
  return visit;
}

async function firstCommit(page: Page): Promise<{ version: string; drawn: string[] }> {
  return (await page.waitForFunction("window.firstCommit")).jsonValue();
}

describe.each(Object.entries(bundlers))("%s", (bundler, build) => {
  describe.each(REACT_APPS)("with %s", (react) => {
    test("fetches one module per lazy icon, none for ./eager/<name>, and keeps the styles", async () => {
      const { page, problems, scripts } = await open(await build(await consumer(react), "shop"));

      const { version, drawn } = await firstCommit(page);
      expect(`react-${parseInt(version)}`).toBe(react);
      expect(drawn).toEqual(["search"]);
      await expect.poll(() => drawnIcons(page)).toEqual(regular(SHOP));

      const fetched = await scripts();
      const withGlyphs = fetched.filter(({ glyphs }) => glyphs.length > 0);
      expect(withGlyphs.map(({ glyphs }) => glyphs).sort()).toEqual(SHOP.map((n) => [n]).sort());
      expect(fetched.filter(({ path }) => !path.startsWith(BASE))).toEqual([]);
      if (bundler !== "vite dev") {
        const lazy = fetched.filter(({ text }) => text.length < 5000 && glyphsIn(text).length);
        expect(lazy.flatMap(({ glyphs }) => glyphs).sort()).toEqual(["back", "delete"]);
        expect(lazy.map(({ path }) => path).join()).not.toMatch(/back|delete/);
        // The entry, the two glyphs and, from esbuild, a chunk of its own helpers.
        expect(fetched).toHaveLength(bundler === "esbuild" ? 4 : 3);
      }

      await expectWorkingStylesheet(page);
      expect(problems).toEqual([]);
    });

    test("./eager draws every icon in the first commit, from at most two requests", async () => {
      const { page, problems, scripts } = await open(await build(await consumer(react), "picker"));

      expect((await firstCommit(page)).drawn).toEqual(allNames);
      expect(await drawnIcons(page)).toEqual(regular(allNames));
      const fetched = await scripts();
      expect(fetched.filter(({ glyphs }) => glyphs.length > 0)).toHaveLength(1);
      if (bundler !== "vite dev") expect(fetched.length).toBeLessThanOrEqual(2);
      expect(problems).toEqual([]);
    });
  });

  // A dev server does not tree-shake, so there only ./contract can stay small.
  const entries = bundler === "vite dev" ? ["contract"] : ["contract", "main"];

  test.each(entries)("the parser from %s brings no React, loader or glyph", async (entry) => {
    const app = await consumer("react-19");
    const { page, problems, scripts } = await open(await build(app, `parser-from-${entry}`));
    await page.getByText("sign-out").waitFor();

    const own = (await scripts()).filter(({ path }) => !/@vite|\/vite\/dist\//.test(path));
    const code = own.map(({ text }) => text.replace(/\/\/# sourceMappingURL=.*/, "")).join("\n");
    expect(glyphsIn(code)).toEqual([]);
    expect(code).not.toMatch(/react\.(transitional\.)?element|forwardRef|import\(|\.e\(\d/);
    // The names are all that grows with the contract.
    const budget = JSON.stringify(allNames).length + 2000;
    if (bundler !== "vite dev") expect(code.length).toBeLessThan(budget);
    expect(problems).toEqual([]);
  });
});

test("esbuild without --splitting makes one file that still draws", async () => {
  const folder = await esbuild(await consumer("react-19"), "pages/shop/main.js", "one-file", []);
  writePage(folder, { script: "main.js", stylesheet: "main.css" });
  const { page, problems, scripts } = await open(await serveFolder(folder, { base: BASE }));

  await expect.poll(() => drawnIcons(page)).toEqual(regular(SHOP));
  expect(await scripts()).toHaveLength(1);
  expect(problems).toEqual([]);
});

test("Vite's glyph chunks name no icon, and keep their names when an icon is added", async () => {
  const app = await consumer("react-18");
  const root = join(app, "out", "one-more-icon");
  const copy = join(root, "node_modules/@icon-contract/icons");
  cpSync(join(app, "pages/shop/main.js"), join(root, "main.js"));
  cpSync(join(app, "node_modules/@icon-contract/icons"), copy, { recursive: true });
  const chunks = async () => {
    const files = readdirSync(join(await viteBuild(app, root), "assets"));
    return files.filter((file) => !/^(index|glyph-pack)-/.test(file));
  };

  const before = await chunks();
  expect(before).toHaveLength(allNames.length);
  for (const file of before) expect(file).toMatch(/^glyph-[\w-]{8}\.js$/);

  // The new icon comes first, which moves every other one in the list of loaders.
  const generated = join(copy, "dist/esm/generated");
  mkdirSync(join(generated, "glyphs/0"));
  writeFileSync(join(generated, "glyphs/0/glyph.js"), 'export default[["M1 1h9v9z"]]');
  const loaders = readFileSync(join(generated, "loaders.js"), "utf8");
  const added = loaders.replace("[", '[() => import("./glyphs/0/glyph.js"),');
  writeFileSync(join(generated, "loaders.js"), added);

  const after = await chunks();
  expect(after).toHaveLength(before.length + 1);
  expect(after).toEqual(expect.arrayContaining(before));
});
