import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { run } from "../support/run.js";
import {
  app,
  build,
  ENDPOINT,
  FIRST_SCREEN,
  isPack,
  newFolder,
  scriptsIn,
  usePages,
} from "./test/app.js";
import { traceString } from "./test/trace.js";

const { open } = usePages();

const MENU = ["user", "add", "premium"];

describe.each(["vite", "webpack", "rspack", "rollup", "esbuild"])("%s", (bundler) => {
  // webpack and Rspack load chunks through script tags, which Trusted Types need a policy for.
  const strict = !bundler.endsWith("pack");
  let folder;
  let scripts;
  beforeAll(async () => {
    folder = await build(bundler, { options: ENDPOINT });
    scripts = scriptsIn(folder);
  });
  const glyphsFetched = (requests) =>
    scripts.filter(({ file }) => requests.includes(`/${file}`)).flatMap(({ glyphs }) => glyphs);

  test("draws literal names in the first commit, and leaves a lazy route's to that route", async () => {
    const { page, problems, requests } = await open(folder, { strict });
    expect(await page.evaluate(() => firstCommit)).toEqual(FIRST_SCREEN);
    expect(glyphsFetched(requests).sort()).toEqual([...FIRST_SCREEN, "unlock"].sort());

    const before = requests.length;
    expect(await page.evaluate(() => go("inbox"))).toEqual(["send", "delete"]);
    expect(glyphsFetched(requests.slice(before)).sort()).toEqual(["delete", "send"]);
    expect(requests.join()).not.toContain("/icons");
    expect(problems).toEqual([]);
  });

  test("fetches other names from the endpoint in one request", async () => {
    const { page, problems, requests, drawn } = await open(folder, { strict });
    const before = requests.length;
    await page.evaluate((names) => show(menu(names)), MENU);
    await expect.poll(drawn).toEqual(MENU);
    expect(requests.slice(before)).toEqual([expect.stringMatching(/^\/icons\?/)]);
    expect(problems).toEqual([]);
  });

  test("writes the app's own three files, the pack, and no module per icon", () => {
    expect(scripts.filter(isPack)).toHaveLength(1);
    // esbuild gives chunks to what the routes share: the run time, an icon, and its own helpers.
    expect(scripts.length).toBeLessThanOrEqual(bundler === "esbuild" ? 7 : 5);
  });

  test("keeps the source map right", () => {
    const wanted = "Where the source map must lead";
    const script = scripts.find(({ code }) => code.includes(wanted));
    const { found, expected } = traceString(folder, script, join(app, "src/toolbar.tsx"), wanted);
    expect(found).toEqual(expected);
  });

  test("adds nothing to a server's build", async () => {
    const built = async (options) => scriptsIn(await build(bundler, { server: true, options }));
    expect(await built(ENDPOINT)).toEqual(await built(undefined));
  });
});

describe("a rule that sends node_modules to one vendor chunk", () => {
  test.each([
    ["vite", true, "modules"],
    ["vite", "groups", "pack"],
    ["rollup", true, "pack"],
    ["webpack", true, "pack"],
    ["rspack", true, "modules"],
  ])("leaves glyphs lazy in %s (rule: %s, delivery: %s)", async (bundler, vendor, delivery) => {
    const folder = await build(bundler, { vendor, options: { delivery } });
    const scripts = scriptsIn(folder);
    const chunk = scripts.find(({ file }) => file.includes("vendor"));
    expect(chunk.code).toContain("data-icon");
    expect(chunk.glyphs).not.toContain("user");

    const tags = bundler.endsWith("pack") ? [chunk.file, "main.js"] : ["main.js"];
    const { page, requests, drawn } = await open(folder, { scripts: tags, strict: false });
    const before = requests.length;
    await page.evaluate(() => show(menu(["user"])));
    await expect.poll(drawn).toEqual(["user"]);
    const lazy = scripts.filter(({ file }) => requests.slice(before).includes(`/${file}`));
    expect(lazy.map(isPack)).toEqual([delivery === "pack"]);
  });
});

test("a federated remote's ./eager/<name> draws at once in the host's shared <Icon>", async () => {
  const folder = newFolder();
  await run(process.execPath, ["federation/build.js", folder], { cwd: app });
  const { page, problems, requests } = await open(folder, {
    strict: false,
    ready: "window.showRemote",
  });
  expect(await page.evaluate(() => showRemote())).toEqual(["menu"]);

  const fetched = scriptsIn(folder).filter(({ file }) => requests.includes(`/${file}`));
  expect(fetched.filter(({ code }) => code.includes("data-icon-state"))).toHaveLength(1);
  expect(fetched.filter(({ glyphs }) => glyphs.includes("menu"))).toHaveLength(1);
  expect(problems).toEqual([]);
});
