import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { iconNames as standardNames } from "@icon-contract/icons/contract";
import { Ajv2020 } from "ajv/dist/2020.js";
import { beforeAll, expect, test } from "vitest";
import { openPicker } from "./test/open-picker.js";
import { buildSite, iconContract, tempApp } from "./test/picker-site.js";

const app = tempApp();
const file = (path: string) => join(app, "icons", path);
const readJson = (path: string) => JSON.parse(readFileSync(file(path), "utf8"));
let site: string;
let firstSchema: object;

function define(name: string, fields = {}) {
  const own = { regular: { svg: "dot.svg" }, meaning: `Stand for ${name}.`, category: "actions" };
  writeFileSync(
    file(`icons/${name}.ts`),
    `export default ${JSON.stringify({ ...own, ...fields })};`,
  );
}

function configure(project: string[]) {
  const config = { standard: standardNames.filter((_, at) => at % 2 === 0), subsets: { project } };
  writeFileSync(file("icon-contract.config.ts"), `export default ${JSON.stringify(config)};`);
}

// 1.0.0 has `rocket`. 1.1.0 calls it `launch`, adds `comet`, and takes `acme` into the subset.
beforeAll(async () => {
  writeFileSync(join(app, "package.json"), '{ "name": "app", "private": true }');
  await iconContract(app, "init", "icons", "--name", "team-icons", "--empty");
  symlinkSync(file(""), join(app, "node_modules/team-icons"), "junction");
  mkdirSync(file("icons"), { recursive: true });
  writeFileSync(
    file("icons/dot.svg"),
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 20"><circle cx="10" cy="10" r="6"/></svg>',
  );
  for (const name of ["rocket", "acme"]) define(name);
  define("zeppelin", { category: "time" });
  define("acme-old", { deprecated: "The brand has gone." });
  configure(["rocket", "zeppelin"]);
  await iconContract(app, "release");
  firstSchema = readJson("dist/subsets/project.schema.json");

  await iconContract(app, "rename", "rocket", "launch");
  define("comet");
  configure(["acme", "comet", "launch", "zeppelin"]);
  mkdirSync(file("translations"));
  const german = {
    launch: { label: "Rakete <b>", keywords: ["Weltraum"] },
    zeppelin: "Luftschiff",
  };
  writeFileSync(file("translations/de.json"), JSON.stringify(german));
  await iconContract(app, "release");
  site = await buildSite(app, "team-icons");
});

const subset = () => createRequire(join(app, "main.js"))("team-icons/subsets/project").iconNames;

test("offers a subset, whose glyphs are one request", async () => {
  const { names, undrawn, lazy } = await openPicker(site, {
    names: subset(),
    controlled: "ROCKET",
  });
  await expect.poll(undrawn).toBe(0);
  expect(await names()).toEqual(["acme", "comet", "launch", "zeppelin"]);
  expect(lazy()).toEqual(["glyph-page-2"]);
});

test("gives an older backend only what its subset's schema accepts", async () => {
  const props = { names: subset(), version: "1.0.0", controlled: null };
  const { page, changes } = await openPicker(site, props);
  for (const option of await page.getByRole("option").all()) await option.click();
  expect(await changes()).toEqual(["rocket", "zeppelin"]);
  expect((await changes()).filter(new Ajv2020().compile(firstSchema))).toHaveLength(2);

  await page.getByRole("option", { name: "Launch" }).click();
  expect(await page.getByRole("option", { selected: true }).getAttribute("title")).toBe("Launch");
  expect(await page.locator("[name=icon]").inputValue()).toBe("rocket");
});

const SENT_BY_VERSION = [
  [undefined, ["comet", "launch"]],
  ["1.1.0", ["comet", "launch"]],
  ["1.10.0", ["comet", "launch"]],
  ["v2.0.0+build.5", ["comet", "launch"]],
  ["1.1.0-rc.1", ["rocket"]],
  ["1.0.7", ["rocket"]],
  ["0.9.0", []],
];

test("sends each version of a backend the names that it knows, in its spelling", async () => {
  const { page } = await openPicker(site);
  for (const [version, sent] of SENT_BY_VERSION) {
    const changes = await page.evaluate((version) => {
      show({ names: ["comet", "Rocket", "nope"], version });
      for (const option of document.querySelectorAll("[role=option]")) option.click();
      return changes.splice(0);
    }, version);
    expect(changes, version).toEqual(sent);
  }
});

test("offers nothing for a version that is none, and says why", async () => {
  const { names, problems } = await openPicker(site, { version: "latest" });
  expect(await names()).toEqual([]);
  expect((await problems())[0]).toContain('`version` must be like "1.4.0"');
});

test("hides a deprecated name, but still shows it as the choice", async () => {
  const { page, names, search } = await openPicker(site, { controlled: "acme-old" });
  await page.locator(".ic-picker-choice [data-icon=acme-old] > *").waitFor();
  expect(await names()).not.toContain("acme-old");
  await search("acme");
  await expect.poll(names).toEqual(["acme"]);
});

test("speaks the team's language, as text, and still knows the contract's words", async () => {
  const translations = readJson("dist/translations/de.json");
  const messages = {
    results: "{count} Treffer",
    clear: "Leeren",
    categories: { actions: "Aktionen" },
  };
  const { page, names, search } = await openPicker(site, { translations, messages });
  await page.getByRole("group", { name: "Aktionen" }).waitFor();
  await page.getByRole("button", { name: "Leeren" }).waitFor();
  for (const query of ["rakete", "weltraum", "weltrum", "rocket"]) {
    await search("");
    await search(query);
    await expect.poll(async () => (await names())[0]).toBe("launch");
  }
  await search("rakete");
  await page.getByRole("option", { name: "Rakete <b>" }).waitFor();
  expect(await page.getByRole("status").innerText()).toBe("1 Treffer");
});

test("draws through the app's delivery when a page fails, and searches names without its words", async () => {
  const { names, search, undrawn, page } = await openPicker(
    site,
    { names: subset() },
    {
      intercept: (request, response, next) =>
        /glyph-(page|words)/.test(request.url) ? response.writeHead(503).end() : next(),
    },
  );
  await expect.poll(undrawn).toBe(0);
  await search("zepelin");
  await expect.poll(() => page.getByRole("status").innerText()).toBe("1 icon");
  expect(await names()).toEqual(["zeppelin"]);
});

test("fits a phone, with targets for a finger", async () => {
  const context = { viewport: { width: 320, height: 568 }, hasTouch: true, isMobile: true };
  const { page, changes } = await openPicker(site, {}, { context });
  const option = page.getByRole("option").first();
  await option.tap();
  expect(await changes()).toHaveLength(1);
  expect((await option.boundingBox()).height).toBeGreaterThanOrEqual(42);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});
