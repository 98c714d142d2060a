import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { startServer } from "../consumers/test/serve.js";
import { binPath, run } from "../support/run.js";
import { app, FIRST_SCREEN, newFolder, usePages } from "./test/app.js";

const { visit } = usePages();
const { revision, names, glyphs } = createRequire(import.meta.url)(
  "@icon-contract/icons/glyphs.json",
);

const LOOPBACK = ["--host=127.0.0.1", "--port=0"];

/** A copy of the app's source that a test may edit. */
function copyApp() {
  const root = newFolder();
  for (const path of ["src", "index.html", "vite.config.js"]) {
    cpSync(join(app, path), join(root, path), { recursive: true });
  }
  return root;
}

async function start(command, args) {
  const server = await startServer(app, command, args);
  onTestFinished(server.close);
  return server.url;
}

async function expectEndpoint({ page, requests }) {
  const firstCommit = await page.evaluate(async () => {
    await preload(["user", "premium"]);
    return show(menu(["user", "premium"]));
  });
  expect(firstCommit).toEqual(["user", "premium"]);
  expect(requests.filter((url) => /^\/icons\?|glyph-pack|\/glyphs\/\d/.test(url))).toEqual([
    expect.stringMatching(/^\/icons\?/),
  ]);
}

test("Vite's dev server bundles literals, takes a new one by hot reload, and answers the endpoint", async () => {
  const root = copyApp();
  const opened = await visit(await start("vite", [root, ...LOOPBACK]));
  const { page, problems, requests, drawn } = opened;
  // Pre-bundling hides what the CommonJS library requires, so its icon is fetched.
  expect(await page.evaluate(() => firstCommit)).toEqual(FIRST_SCREEN.slice(0, -1));
  await expect.poll(drawn).toEqual(FIRST_SCREEN);
  requests.length = 0;

  await page.evaluate(() => (window.beforeEdit = true));
  const toolbar = join(root, "src/toolbar.tsx");
  writeFileSync(toolbar, readFileSync(toolbar, "utf8").replace('"search"', '"filter"'));
  const refreshed = async () => {
    // React Refresh waits for a timer.
    await page.clock.runFor(100);
    return drawn();
  };
  await expect.poll(refreshed).toEqual(FIRST_SCREEN.with(1, "filter"));
  expect(await page.evaluate(() => window.beforeEdit)).toBe(true);

  await expectEndpoint(opened);
  expect(problems).toEqual([]);
});

test("Vite's preview server answers the endpoint under any base, and leaves pages alone", async () => {
  const root = copyApp();
  await run(binPath(app, "vite"), ["build", root, "--base=/shop/"], { cwd: app });
  const url = await start("vite", ["preview", root, "--base=/shop/", ...LOOPBACK]);
  await expectEndpoint(await visit(url));

  const status = async (accept) =>
    (await fetch(new URL("/icons", url), { headers: { accept } })).status;
  expect([await status("*/*"), await status("text/html")]).toEqual([400, 404]);
});

test("webpack's dev server answers the endpoint beside the app's own middleware", async () => {
  const url = await start("../../serve-webpack.js", []);
  const answer = await fetch(`${url}icons?v=${revision}&i=${names.indexOf("user")}`);
  expect(await answer.json()).toEqual({ revision, glyphs: { user: glyphs.user } });
  expect(await (await fetch(`${url}own`)).text()).toBe("own");
});
