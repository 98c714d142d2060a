import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { PNG } from "pngjs";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { beforeAll, describe, expect, inject, onTestFinished, test } from "vitest";
import { differingPixels } from "../browser/test/pixels.js";
import { drawnIcons, regular, useBrowser } from "../consumers/test/visit.js";
import { binPath, outsideEnv, run } from "../support/run.js";
import { iconContract, install, manage, MANAGERS, readJson, teamApp } from "./test/team-app.js";
import { drawnBox, LOGO_BOX, vite } from "./test/team-page.js";

const require = createRequire(import.meta.url);
const newVisit = useBrowser();

const logo = (d: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100"><path d="${d}"/></svg>`;

async function picture(markup: string): Promise<PNG> {
  const { page } = await newVisit();
  await page.setContent(
    `<style>svg { width: 120px !important; height: 120px !important }</style>${markup}`,
  );
  return PNG.sync.read(await page.locator("svg").screenshot());
}

function startWatching(app: string) {
  const child = spawn(binPath(app, "icon-contract"), ["build", "--watch"], {
    cwd: app,
    env: outsideEnv(),
  });
  const exited = once(child, "exit");
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  onTestFinished(async () => {
    child.kill();
    await exited;
  });
  return output;
}

describe.each(MANAGERS)("a teammate's clone under %s", (manager) => {
  let app: string;
  const changes = async (...paths: string[]) =>
    (await run("git", ["status", "--porcelain", "--untracked-files=no", ...paths], { cwd: app }))
      .stdout;

  beforeAll(async () => {
    app = join(inject("consumersFolder"), `a teammate's ${manager} clone`);
    await run("git", ["clone", "--quiet", await teamApp(manager), app], {
      cwd: inject("consumersFolder"),
    });
    expect(existsSync(join(app, "icons/dist"))).toBe(false);
    if (manager === "npm") await manage(manager, app, ["ci", "--prefer-offline", "--no-audit"]);
    else await install(manager, app, "--frozen-lockfile");
  });

  test("has working icons after an install and a build, with no file changed", async () => {
    const { page, problems } = await newVisit();
    await page.goto(await vite.build(app, "team"));
    await expect.poll(() => drawnBox(page, "acme-logo")).toEqual(LOGO_BOX);
    await expect
      .poll(async () => (await drawnIcons(page)).slice(1))
      .toEqual(regular(["back", "delete"]));
    expect(problems).toEqual([]);
    expect(await changes()).toBe("");
  });

  test("sees a saved SVG in a running dev server, and keeps the last good one", async () => {
    const file = join(app, "icons/icons/svg/acme-logo.svg");
    const original = readFileSync(file);
    const output = startWatching(app);
    await expect.poll(() => output.stdout).toContain("344");
    const { page } = await newVisit();
    // One of the two dev servers has the bundler plugin, which loads a literal name's glyph itself.
    const site = manager === "npm" ? ["team"] : ["plugin", "--config=sites/plugin/vite.config.js"];
    await page.goto(await vite.dev(app, ...site));
    const box = () => drawnBox(page, "acme-logo");
    await expect.poll(box).toEqual(LOGO_BOX);

    writeFileSync(file, logo("M20 30H80V70H20Z"));
    const bar = { x: 20, y: 30, width: 60, height: 40 };
    await expect.poll(box).toEqual(bar);

    writeFileSync(file, logo("M0 0H50V50H0Z").slice(0, -10));
    await expect.poll(() => output.stderr).toContain("acme-logo.svg");
    await page.reload();
    await expect.poll(box).toEqual(bar);

    writeFileSync(file, original);
    await expect.poll(box).toEqual(LOGO_BOX);
  });

  test("gets Lucide's look from redraw, with no change to the app", async () => {
    await expect(iconContract(app, "redraw", "lucide-react")).rejects.toThrow(
      "lucide-react is not installed",
    );
    const { version } = require("lucide-react/package.json");
    await manage(manager, app, [
      "add",
      "--save-dev",
      "--prefer-offline",
      `lucide-react@${version}`,
    ]);
    const { stdout } = await iconContract(app, "redraw", "lucide-react");

    const { icons } = readJson(app, "icons/dist/contract.json");
    const rest = icons.filter(({ source }) => source.regular?.package !== "lucide-react");
    expect(rest).toEqual(icons.filter(({ equivalents }) => !equivalents["lucide-react"]));
    for (const { name } of rest) expect(stdout).toContain(name);
    expect(await changes("sites", "src")).toBe("");

    const { page, problems } = await newVisit();
    await page.goto(await vite.build(app, "team"));
    await expect.poll(() => page.locator("svg:not([data-icon-state])").count()).toBe(3);
    expect(await drawnBox(page, "acme-logo")).toEqual(LOGO_BOX);
    expect(problems).toEqual([]);

    const { ArrowLeft, Trash } = require("lucide-react");
    for (const [name, glyph] of Object.entries({ back: ArrowLeft, delete: Trash })) {
      const ours = await page.locator(`[data-icon="${name}"]`).evaluate((svg) => svg.outerHTML);
      const theirs = renderToStaticMarkup(createElement(glyph));
      expect(differingPixels(await picture(ours), await picture(theirs))).toBe(0);
    }
  });
});
