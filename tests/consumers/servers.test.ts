import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { run } from "../support/run.js";
import { allNames } from "./test/artwork.js";
import { esbuild } from "./test/bundlers.js";
import { consumer, REACT_APPS } from "./test/consumer.js";
import { drawnIcons, regular, useBrowser } from "./test/visit.js";

const NODE_RENDERERS = ["renderToString", "renderToStaticMarkup", "renderToPipeableStream"];

// Each is tried beside `browser`, which edge bundlers also set and which must not win.
const EDGE_CONDITIONS = ["edge-light", "workerd", "worker", "deno"];

const WEB_GLOBALS = {
  ...{ AbortController, MessageChannel, ReadableStream, Response, TextEncoder },
  ...{ clearTimeout, console, performance, queueMicrotask, setTimeout },
};

const newVisit = useBrowser();

async function expectEveryGlyphInPlace(html: string): Promise<void> {
  expect(html).not.toMatch(/<script|<template|<!--\$|data-icon-state/);
  const { page } = await newVisit({ javaScriptEnabled: false });
  await page.setContent(html);
  expect(await drawnIcons(page)).toEqual(regular(allNames));
}

describe.each(REACT_APPS)("%s", (react) => {
  test.each(NODE_RENDERERS)("%s draws every glyph in a fresh process", async (method) => {
    const cwd = await consumer(react);
    const { stdout, stderr } = await run("node", ["server/render-in-node.js", method], { cwd });
    expect(stderr).toBe("");
    await expectEveryGlyphInPlace(stdout);
  });

  test("so does a CommonJS server", async () => {
    const cwd = await consumer(react);
    // Without the flag, recent versions of Node would load the ES modules if the build were missing.
    const args = ["--no-experimental-require-module", "server/render-in-commonjs.cjs"];
    const { stdout, stderr } = await run("node", args, { cwd });
    expect(stderr).toBe("");
    await expectEveryGlyphInPlace(stdout);
  });

  test.each(EDGE_CONDITIONS)("so does a %s bundle with only web globals", async (condition) => {
    const flags = [`--conditions=${condition}`, "--platform=browser", "--minify"];
    // React's own edge builds need more of each platform than a bare context has.
    flags.push("--alias:react-dom/server=react-dom/server.browser");
    const folder = await esbuild(
      await consumer(react),
      "server/render-at-edge.js",
      condition,
      flags,
    );
    const code = readFileSync(join(folder, "main.js"), "utf8");

    const response: Response = await runInNewContext(`${code};respond()`, { ...WEB_GLOBALS });
    await expectEveryGlyphInPlace(await response.text());
  });
});
