import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startServer } from "../consumers/test/serve.js";
import { binPath, run } from "../support/run.js";
import { app, isPack, scriptsIn, usePages } from "./test/app.js";

const { visit } = usePages();

/** Marks the browser's cache, which every eager module leads to. */
const CACHE_KEY = /Symbol\.for\(["`]icon-contract /;

describe.each(["--turbopack", "--webpack"])("next build %s", (flag) => {
  let server;
  let scripts;
  beforeAll(async () => {
    await run(binPath(app, "next"), ["build", "next", flag], { cwd: app });
    server = await startServer(app, "next", ["start", "next", "--hostname=127.0.0.1", "--port=0"]);
    scripts = scriptsIn(join(app, "next/.next/static"));
  });
  afterAll(() => server?.close());

  test("hydrates, draws literals at once, and gets other names from its route handler", async () => {
    const { page, problems, requests, drawn } = await visit(server.url, {
      ready: "window.reveal",
      startsWithTimers: true,
    });
    expect(await page.evaluate(() => reveal(["user", "premium"]))).toEqual([
      "home",
      "search",
      "print",
    ]);
    await expect.poll(drawn).toEqual(["home", "search", "print", "user", "premium"]);

    expect(requests.filter((url) => url.startsWith("/icons?"))).toHaveLength(1);
    const fetched = scripts.filter(({ file }) => requests.some((url) => url.includes(file)));
    expect(fetched.flatMap(({ glyphs }) => glyphs).sort()).toEqual(["home", "print", "search"]);
    expect(problems).toEqual([]);
  });

  test("writes the pack and no module per icon", () => {
    expect(scripts.filter(isPack)).toHaveLength(1);
    expect(scripts.filter(({ glyphs }) => glyphs.includes("user"))).toHaveLength(1);
  });

  test("adds nothing to the server's code", () => {
    const server = scriptsIn(join(app, "next/.next/server"));
    expect(server.some(({ code }) => code.includes("data-icon"))).toBe(true);
    expect(server.filter(({ code }) => CACHE_KEY.test(code)).map(({ file }) => file)).toEqual([]);
    expect(scripts.some(({ code }) => CACHE_KEY.test(code))).toBe(true);
  });
});
