import { describe, expect, onTestFinished, test } from "vitest";
import { gradientIcon } from "../consumers/test/artwork.js";
import { exec } from "../consumers/test/consumer.js";
import { startServer } from "../consumers/test/serve.js";
import { drawnIcons, useBrowser } from "../consumers/test/visit.js";
import { run } from "../support/run.js";
import { teamApp } from "./test/team-app.js";
import { drawnBox, LOGO_BOX, TEAM_NAMES, teamRegular, vite } from "./test/team-page.js";

const newVisit = useBrowser();

describe("with a team's contract", () => {
  test("./eager draws every name in the first commit of a Vite build", async () => {
    const app = await teamApp("npm");
    const { page, problems } = await newVisit();
    await page.goto(await vite.build(app, "picker"));

    const firstCommit = await (await page.waitForFunction("window.firstCommit")).jsonValue();
    expect(firstCommit.drawn).toEqual(TEAM_NAMES);
    expect(await drawnIcons(page)).toEqual(teamRegular(app, TEAM_NAMES));
    expect(problems).toEqual([]);
  });

  test("the bundler plugin finds it, bundles a literal name and packs the rest", async () => {
    const app = await teamApp("pnpm");
    const { page, problems, scripts } = await newVisit();
    await page.goto(`${await vite.build(app, "plugin")}?icon=SIGN_OUT`);

    expect(await (await page.waitForFunction("window.firstCommit")).jsonValue()).toEqual([
      "acme-logo",
    ]);
    await expect.poll(() => drawnIcons(page)).toEqual(teamRegular(app, ["acme-logo", "sign-out"]));
    expect(await scripts()).toHaveLength(2);
    expect(problems).toEqual([]);
  });

  test.each([
    ["an ES module", ["server/render-in-node.js", "renderToString"]],
    ["a CommonJS", ["--no-experimental-require-module", "server/render-in-commonjs.cjs"]],
  ])("%s server draws every name", async (_, args) => {
    const app = await teamApp("pnpm");
    const { stdout, stderr } = await run("node", args, { cwd: app });
    const { page } = await newVisit({ javaScriptEnabled: false });
    await page.setContent(stdout);
    expect(await drawnIcons(page)).toEqual(teamRegular(app, TEAM_NAMES));
    expect(stderr).toBe("");
  });

  test("Jest draws synchronously and warns of nothing", async () => {
    const args = ["--env=jsdom", "--updateSnapshot", "unit/jest/"];
    const { stderr } = await exec(await teamApp("npm"), "jest", args, {
      GRADIENT_ICON: gradientIcon(),
    });
    expect(stderr).toMatch(/Tests: +3 passed/);
    expect(stderr).not.toMatch(/console\.|act\(|haste/i);
  });

  test.each(["--turbopack", "--webpack"])(
    "next build %s draws in both kinds of component",
    async (flag) => {
      const app = await teamApp("pnpm");
      await exec(app, "next", ["build", flag]);
      const server = await startServer(app, "next", ["start", "--hostname=127.0.0.1", "--port=0"]);
      onTestFinished(server.close);

      const plain = await newVisit({ javaScriptEnabled: false });
      await plain.page.goto(`${server.url}team`);
      expect(await drawnIcons(plain.page)).toEqual(teamRegular(app, ["acme-logo", "delete"]));
      await plain.page.goto(`${server.url}server`);
      expect(JSON.parse(await plain.page.locator("output").innerText()).iconNames).toEqual(
        TEAM_NAMES,
      );

      const { page, problems, scripts } = await newVisit();
      await page.goto(`${server.url}team`);
      await page.getByRole("button").click();
      await expect
        .poll(() => drawnIcons(page))
        .toEqual(teamRegular(app, ["acme-logo", "delete", "acme-logo"]));
      expect(await drawnBox(page, "acme-logo")).toEqual(LOGO_BOX);
      expect((await scripts()).flatMap(({ glyphs }) => glyphs)).toEqual(["delete"]);
      expect(problems).toEqual([]);

      const expected = { iconNames: TEAM_NAMES, parsed: "acme-logo" };
      const response = await fetch(`${server.url}names?icon=ACME_LOGO`);
      expect(await response.json()).toEqual({ main: expected, contract: expected });
    },
  );
});
