import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { startServer, writePage } from "../consumers/test/serve.js";
import { binPath, run } from "../support/run.js";
import { app, newFolder, usePages } from "./test/app.js";

const { visit } = usePages();

const LOOPBACK = ["--host=127.0.0.1", "--port=0"];

let root;
const command = (name, ...args) => run(binPath(app, name), args, { cwd: root });
const add = (name) =>
  command(
    "icon-contract",
    "add",
    name,
    "--svg=logo.svg",
    "--meaning=Stand for Acme.",
    "--category=shapes",
  );

beforeAll(async () => {
  root = newFolder();
  cpSync(join(app, "team"), root, { recursive: true });
  cpSync(join(app, "vite.config.js"), join(root, "vite.config.js"));
  writePage(root, { script: "/main.js" });
  writeFileSync(join(root, "package.json"), '{ "private": true, "type": "module" }');
  await command("icon-contract", "init", "icons", "--name=@acme/icons", "--empty");
  mkdirSync(join(root, "node_modules/@acme"), { recursive: true });
  symlinkSync(join(root, "icons"), join(root, "node_modules/@acme/icons"), "junction");
  await add("acme-mark");
  await add("acme-logo");
  await command("icon-contract", "release");
  await command("icon-contract", "rename", "acme-mark", "acme-badge");
});

async function serve(...args) {
  const server = await startServer(app, "vite", [...args, root, ...LOOPBACK]);
  onTestFinished(server.close);
  return server.url;
}

async function expectOwnGlyphs(url, name) {
  const { page, requests, problems } = await visit(url);
  expect(await page.evaluate(() => firstCommit)).toEqual({ count: 1 });
  // Artwork with a gradient, a mask and filters passes the client's checks without the pack.
  expect(await page.evaluate((it) => showFromBackend(it), name)).toBe(1);
  expect(requests.filter((path) => /^\/icons\?|glyph-pack/.test(path))).toEqual([
    expect.stringMatching(/^\/icons\?/),
  ]);
  expect(problems).toEqual([]);
}

test("a build finds the team's contract, bundles a former name and uses its endpoint", async () => {
  await command("vite", "build");
  await expectOwnGlyphs(await serve("preview"), "acme-logo");
});

test("the dev server's endpoint follows the contract as it is rebuilt", async () => {
  const url = await serve();
  await expectOwnGlyphs(url, "acme-logo");

  await add("acme-arrow");
  const { revision } = JSON.parse(readFileSync(join(root, "icons/dist/glyphs.json"), "utf8"));
  const served = async (file) => (await fetch(`${url}icons/dist/esm/${file}`)).text();
  await expect.poll(() => served("generated/revision.js")).toContain(revision);
  await expect.poll(() => served("icon-names.generated.js")).toContain("acme-arrow");
  await expectOwnGlyphs(url, "acme-arrow");
});
