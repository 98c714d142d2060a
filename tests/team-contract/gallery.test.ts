import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { beforeAll, describe, expect, inject, onTestFinished, test } from "vitest";
import { axeViolations, PHONE, sidewaysOverflow } from "../../apps/demo/test/demo-fixture.js";
import { useBrowser } from "../consumers/test/visit.js";
import { serveFolder } from "../support/static-server.js";
import { iconContract, MANAGERS, newProject, teamApp } from "./test/team-app.js";
import { drawnBox, LOGO_BOX, TEAM_NAMES } from "./test/team-page.js";

const MARKUP = 'Stand for <!-- <script> and </script><img src="x"> & $& in “Café”.';

const newVisit = useBrowser();

const names = (page: Page) => () =>
  page.getByRole("option").and(page.locator("button")).allTextContents();
const details = (page: Page) => page.getByRole("region", { name: "Icon details" });
const undrawn = (page: Page) => page.locator("svg:empty, [data-icon-state]").count();

async function openFile(folder: string, query = "") {
  const visit = await newVisit();
  await visit.page.goto(pathToFileURL(join(folder, "index.html")).href + query);
  await visit.page.getByRole("heading", { name: "Icon gallery" }).waitFor();
  return visit;
}

test.each(MANAGERS)("under %s, it shows the team's contract at any base path", async (manager) => {
  const out = join(inject("consumersFolder"), `${manager} gallery/of icons`);
  const { stdout } = await iconContract(await teamApp(manager), "gallery", "--out", out);
  expect(stdout).toContain(`${TEAM_NAMES.length} names`);

  // Some hosts answer a folder's address with no closing slash, where a relative link goes astray.
  const server = await serveFolder(out, { base: "/design/icons" });
  onTestFinished(server.close);
  const { page, problems } = await newVisit();
  await page.goto(server.url);
  await expect.poll(names(page)).toEqual(TEAM_NAMES);
  expect(await undrawn(page)).toBe(0);
  expect(await drawnBox(page, "acme-logo")).toEqual(LOGO_BOX);
  expect(await page.title()).toBe("Icon gallery · @acme/icons");
  expect(await page.getByRole("banner").innerText()).toContain("@acme/icons");

  await page.getByRole("searchbox").fill("acme");
  await page.reload();
  expect(page.url()).toBe(`${server.url}?q=acme`);
  const text = await details(page).innerText();
  expect(text).toContain("Stand for Acme's own product.");
  expect(text).toContain('import { Icon } from "@acme/icons";');

  await page.getByRole("searchbox").fill("zzqx");
  await page.getByText(`${manager === "npm" ? "npx" : "pnpm"} icon-contract add`).waitFor();
  expect(new Set(server.requests)).toEqual(new Set(["/design/icons"]));
  expect(problems).toEqual([]);
});

describe("a contract with no standard name, which is not linked yet", () => {
  let project: string;
  let site: string;
  const gallery = (out = "site") => iconContract(project, "gallery", "--out", out);
  const define = (name: string, fields: object) => {
    const definition = JSON.stringify({ regular: { svg: "logo.svg" }, ...fields });
    writeFileSync(join(project, `brand/icons/${name}.ts`), `export default ${definition};\n`);
  };

  beforeAll(async () => {
    project = await newProject("brand project");
    site = join(project, "site");
    await iconContract(project, "init", "brand", "--name", "brand-icons", "--empty");
    await gallery("empty site");

    mkdirSync(join(project, "brand/icons"), { recursive: true });
    writeFileSync(join(project, "brand/icons/logo.svg"), readFileSync(join(project, "logo.svg")));
    writeFileSync(
      join(project, "brand/icon-contract.config.ts"),
      'export default { standard: "none", categories: ["products"] };\n',
    );
    define("rocket-pro", { meaning: MARKUP, category: "products", mirror: true });
    // The gallery's search box has a `search` too.
    define("search", { meaning: "Stand for our search product.", category: "products" });
    define("squiggle", { meaning: null });
    await gallery();
  });

  test("has a gallery while it is empty", async () => {
    const { page, problems } = await openFile(join(project, "empty site"));
    expect(await page.getByRole("main").innerText()).toContain("This contract has no names yet.");
    expect(await undrawn(page)).toBe(0);
    expect(problems).toEqual([]);
  });

  test("is built first, and shows its own categories and its drafts", async () => {
    const { page, problems } = await openFile(site);
    const groups = page.getByRole("navigation", { name: "Categories" }).getByRole("listitem");
    expect(await groups.allTextContents()).toEqual(["all 3", "drafts 1", "products 2", "shapes 1"]);
    await page.getByText("3 names, including 1 draft.").waitFor();

    await page.getByRole("link", { name: /^products/i }).click();
    await expect.poll(names(page)).toEqual(["rocket-pro", "search"]);
    await page.getByRole("link", { name: /^drafts/i }).click();
    await expect.poll(names(page)).toEqual(["squiggle"]);
    expect(await details(page).innerText()).toContain("Nobody has written its meaning");
    expect(problems).toEqual([]);
  });

  test("draws the gallery's own controls from the standard contract", async () => {
    const { page, problems } = await openFile(site, "?icon=search");
    const drawing = (scope: string) => page.locator(`${scope} [data-icon=search]`).innerHTML();
    expect(await drawing("[role=search]")).not.toBe(await drawing("[role=listbox]"));
    expect(await undrawn(page)).toBe(0);

    await page.getByRole("link", { name: "Check JSON" }).click();
    await page.getByRole("button", { name: "Try an example" }).click();
    await page.getByText("4 distinct values: 3 resolved, 1 unknown.").waitFor();
    await page.getByLabel("Paste a backend's JSON").fill("{");
    await page.getByRole("alert").waitFor();
    expect(await undrawn(page)).toBe(0);
    expect(problems).toEqual([]);
  });

  test("keeps markup in a meaning as text", async () => {
    const { page } = await openFile(site, "?icon=rocket-pro");
    expect(await details(page).innerText()).toContain(MARKUP);
  });

  test.each(["theme=light", "theme=dark&dir=rtl"])(
    "passes axe and fits a phone with %s",
    async (display) => {
      const { page } = await openFile(site, `?icon=squiggle&${display}`);
      expect(await axeViolations(page)).toEqual([]);
      await page.setViewportSize(PHONE);
      expect(await sidewaysOverflow(page)).toBe(0);
    },
  );

  test("carries the licences of the code and artwork in the page", () => {
    const html = readFileSync(join(site, "index.html"), "utf8");
    expect(html).toContain("@license React");
    expect(html).toContain("Copyright (c) 2020 Microsoft Corporation");
  });

  test("replaces its own page, and leaves every other file", async () => {
    const out = join(project, "docs");
    mkdirSync(out);
    const page = readFileSync(join(site, "index.html"), "utf8");
    writeFileSync(join(out, "CNAME"), "icons.example.com");
    writeFileSync(join(out, "index.html"), readFileSync(join(project, "empty site/index.html")));
    await gallery("docs");
    expect(readdirSync(out)).toEqual(["CNAME", "index.html"]);
    expect(readFileSync(join(out, "index.html"), "utf8")).toBe(page);
    expect(readFileSync(join(out, "CNAME"), "utf8")).toBe("icons.example.com");
  });

  test("refuses to replace someone else's page", async () => {
    writeFileSync(join(project, "index.html"), "<h1>Our app</h1>");
    await expect(gallery(".")).rejects.toThrow(/ended with 1 .*index\.html is not a gallery/s);
    expect(readFileSync(join(project, "index.html"), "utf8")).toBe("<h1>Our app</h1>");
  });

  test("refuses a file as the folder, and no folder at all", async () => {
    await expect(gallery("logo.svg")).rejects.toThrow(/ended with 1 .*logo\.svg is a file/s);
    await expect(iconContract(project, "gallery")).rejects.toThrow(/ended with 2 .*--out/s);
  });
});

test("says what to install when the project has no react-dom", async () => {
  const project = await newProject("project with no react-dom", ["react-dom"]);
  await iconContract(project, "init", "icons", "--name", "bare-icons", "--empty");
  await expect(iconContract(project, "gallery", "--out", "site")).rejects.toThrow(
    /react-dom is not installed.*npm install --save-dev react-dom/s,
  );
  expect(existsSync(join(project, "site"))).toBe(false);
});
