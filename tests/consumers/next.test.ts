import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { allNames, glyphsIn, gradientIcon } from "./test/artwork.js";
import { consumer, exec } from "./test/consumer.js";
import { startServer, type Served } from "./test/serve.js";
import { expectWorkingStylesheet } from "./test/stylesheet.js";
import { drawnIcons, expectOwnGradients, regular, useBrowser } from "./test/visit.js";

const newVisit = useBrowser();

describe.each(["--turbopack", "--webpack"])("next build %s", (flag) => {
  let app: string;
  let server: Served;

  beforeAll(async () => {
    app = await consumer("next");
    const env = { GRADIENT_ICON: gradientIcon() };
    await exec(app, "next", ["build", flag], env);
    server = await startServer(app, "next", ["start", "--hostname=127.0.0.1", "--port=0"], env);
  });
  afterAll(() => server?.close());

  async function open(path: string, options = {}) {
    const visit = await newVisit(options);
    await visit.page.goto(server.url + path);
    return visit;
  }

  test("an icon in a Server Component adds no script and no glyph request", async () => {
    const plain = await (await open("no-icons")).scripts();
    const { page, problems, scripts } = await open("server");
    const fetched = await scripts();

    expect(await drawnIcons(page)).toEqual(regular(["home", "sign-out"]));
    expect(fetched.map(({ path }) => path).sort()).toEqual(plain.map(({ path }) => path).sort());
    const code = fetched.map(({ text }) => text).join("\n");
    expect(code).not.toContain("data-icon");
    expect(glyphsIn(code)).toEqual([]);
    expect(problems).toEqual([]);
  });

  test("the contract's exports are real values in a Server Component", async () => {
    const { page } = await open("server");
    const output = JSON.parse(await page.locator("output").innerText());
    expect(output).toEqual({ iconNames: allNames, loaded: ["sign-out"] });
  });

  test("and in a route handler", async () => {
    const expected = { iconNames: allNames, parsed: "sign-out" };
    const response = await fetch(`${server.url}names?icon=SIGN_OUT`);
    expect(await response.json()).toEqual({ main: expected, contract: expected });
  });

  test("the picker works from a Server Component and from a Client Component", async () => {
    const { page, problems } = await open("picker");
    await page.waitForLoadState("networkidle");
    for (const side of ["server", "client"]) {
      const picker = page.getByRole("group", { name: `From the ${side}` });
      await picker.getByRole("searchbox").fill("trash");
      await picker.locator("[role=option] [data-icon=delete]").click();
      expect(await page.locator(`[name=${side}]`).inputValue()).toBe("delete");
    }
    expect(problems).toEqual([]);
  });

  describe.each(["client", "edge"])("a Client Component on /%s", (path) => {
    test("is drawn without JavaScript, from HTML that holds no other glyph", async () => {
      const { page } = await open(path, { javaScriptEnabled: false });
      expect(await drawnIcons(page)).toEqual(regular(["home", "delete"]));
      expect(glyphsIn(await page.content())).toEqual(["delete", "home"]);
    });

    test("hydrates, and fetches only the glyphs that it shows", async () => {
      const { page, problems, scripts } = await open(path);
      const glyphModules = async () =>
        (await scripts()).map(({ glyphs }) => glyphs).filter((glyphs) => glyphs.length > 0);

      await expect.poll(glyphModules).toEqual([["delete"]]);
      await page.getByRole("button").click();
      await expect.poll(() => drawnIcons(page)).toEqual(regular(["home", "delete", "send"]));
      expect(await glyphModules()).toEqual([["delete"], ["send"]]);
      expect((await scripts()).map(({ path }) => path).join()).not.toMatch(/delete|send/);
      expect(problems).toEqual([]);
    });
  });

  test("the stylesheet survives", async () => {
    await expectWorkingStylesheet((await open("styles")).page);
  });

  test("no file that a browser can fetch holds more than one glyph, but for the lazy pack and the picker's pages", () => {
    const glyphCounts = (folder, pattern) =>
      readdirSync(join(app, folder), { recursive: true, encoding: "utf8" })
        .filter((file) => pattern.test(file))
        .map((file) => glyphsIn(readFileSync(join(app, folder, file), "utf8")).length)
        .filter((count) => count > 1);
    const pages = glyphCounts(
      "node_modules/@icon-contract/icons/dist/esm/generated",
      /^glyph-page-\d+\.js$/,
    );
    expect(glyphCounts(".next/static", /\.js$/).sort()).toEqual([allNames.length, ...pages].sort());
  });

  test("gradients keep distinct ids across both kinds of component and a navigation", async () => {
    const name = gradientIcon();
    const { page, problems } = await open("gradients/first");
    await expectOwnGradients(page, name, 4);

    for (const button of await page.getByRole("button").all()) await button.click();
    await expectOwnGradients(page, name, 6);

    await page.getByRole("link").click();
    await page.getByRole("article").waitFor();
    await expectOwnGradients(page, name, 5);
    expect(problems).toEqual([]);
  });
});
