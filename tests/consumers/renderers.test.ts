import { Icon } from "@icon-contract/icons";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import { differingPixels } from "../browser/test/pixels.js";
import { run } from "../support/run.js";
import { glyphsIn, gradientIcon } from "./test/artwork.js";
import { esbuild } from "./test/bundlers.js";
import { consumer, exec } from "./test/consumer.js";
import { useBrowser } from "./test/visit.js";

const newVisit = useBrowser();

test.each(["node", "react-server"])("Satori draws what a browser does (%s)", async (condition) => {
  const icons = [
    { name: gradientIcon() },
    { name: "hologram" },
    { name: "home", variant: "auto", title: "Home" },
    { name: "commit", fill: "red", strokeWidth: 2 },
    { name: "add", style: { color: "green" } },
  ];
  const args = [`--conditions=${condition}`, "satori.js", JSON.stringify(icons)];
  const { stdout, stderr } = await run("node", args, { cwd: await consumer("stacks") });
  expect(stderr.trim()).toMatch(/^\[icon-contract\] "hologram" is not an icon name.*$/);

  const { page } = await newVisit({ viewport: { width: 80 * icons.length, height: 80 } });
  async function picture(markup) {
    await page.setContent(`<body style="margin: 0; display: flex">${markup}`);
    return PNG.sync.read(await page.screenshot());
  }
  const elements = icons.map((props, key) => createElement(Icon, { key, size: 80, ...props }));
  const wanted = await picture(renderToString(elements));
  expect(differingPixels(await picture(stdout), wanted)).toBe(0);
});

const WORKER_BUILDS = {
  "the workerd condition": (app) =>
    esbuild(app, "worker/main.js", "workerd", ["--format=esm", "--conditions=workerd", "--minify"]),
  async "Vite's webworker target"(app) {
    const config = { ssr: { target: "webworker", noExternal: true } };
    writeFileSync(join(app, "worker/vite.config.js"), `export default ${JSON.stringify(config)};`);
    await exec(app, "vite", ["build", "worker", "--ssr", "main.js"]);
    return join(app, "worker/dist");
  },
};

test.each(Object.entries(WORKER_BUILDS))(
  "on workerd, every string has the glyph and ids of its own, with %s",
  async (_, build) => {
    const app = await consumer("stacks");
    const folder = await build(app);
    for (const file of ["config.capnp", "client.js"]) {
      cpSync(join(app, "worker", file), join(folder, file));
    }
    const args = ["test", join(folder, "config.capnp"), "client"];
    const { stdout, stderr } = await exec(app, "workerd", args, { ICON: gradientIcon() });

    const strings = (stdout + stderr).match(/<svg.*<\/svg>/g);
    expect(strings.map(glyphsIn)).toEqual(Array(4).fill([gradientIcon()]));
    expect(new Set(strings.map((string) => / id="(.+?)"/.exec(string)[1])).size).toBe(4);
  },
);
