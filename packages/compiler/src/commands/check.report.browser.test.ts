import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, it, onTestFinished } from "vitest";
import { launchChromium } from "../../../../tests/support/chromium.js";
import { RELEASED_PICTURES_FILE } from "../snapshot/released-pictures.js";
import { bar, definition, releasedWorkspace } from "../test/workspace.js";

const HOSTILE = "<img src=x onerror=alert(1)> & </p>";

/** After release 1.0.0: `edit` is redrawn and reworded, `save` renamed, `sign-out` removed, `star` added. */
async function change(workspace) {
  await workspace.succeed("rename", "save", "store");
  await workspace.add("star", 15);
  workspace.write("icons/svg/edit.svg", bar(10));
  workspace.edit("icons/edit.ts", "Stands for edit.", HOSTILE);
  workspace.remove("icons/sign-out.ts");
  return workspace;
}

/** The widths of the bars that each row of the report draws, by its section and title. */
function barsOf(html: string) {
  const widths = new Map(
    [...html.matchAll(/<symbol id="(\w+)".*?h(\d+)v/g)].map(([, id, width]) => [id, Number(width)]),
  );
  const rows = [...html.matchAll(/<h3>(.*?)<\/h3>.*/g)].map(([row, title]) => {
    const ids = new Set([...row.matchAll(/href="#(\w+)"/g)].map(([, id]) => id));
    return `${title}: ${[...ids].map((id) => widths.get(id)).join(" ")}`;
  });
  return rows;
}

const BARS = ["sign-out: 4", "edit: 2 10", "star: 15", "save → store: 3", "edit: 10"];

async function report(workspace) {
  const { code } = await workspace.run("check", "--report", "review/changes.html");
  expect(code).toBe(1);
  return workspace.read("../../review/changes.html");
}

it("gives the changes as data, also when the check fails", async () => {
  const workspace = await change(await releasedWorkspace());
  const { code, out } = await workspace.fail("check", "--json");
  expect(code).toBe(1);
  expect(JSON.parse(out)).toMatchObject({
    ok: false,
    releasedVersion: "1.0.0",
    version: "1.1.0",
    neededVersion: "2.0.0",
    step: "major",
    unusedArtwork: ["icons/svg/sign-out.svg"],
    changes: [
      { kind: "renamed", name: "save", to: "store", step: "minor" },
      { kind: "removed", name: "sign-out", step: "major" },
      { kind: "redrawn", name: "edit", parts: ["regular"], step: "patch" },
      { kind: "described", before: { meaning: "Stands for edit." }, after: { meaning: HOSTILE } },
      { kind: "added", name: "star" },
    ],
  });

  workspace.write("icons/edit.ts", definition("missing"));
  expect(JSON.parse((await workspace.fail("check", "--json")).out)).toMatchObject({
    ok: false,
    problems: [expect.stringContaining("missing.svg")],
  });
});

it("shows before and after on one accessible page that fetches nothing", async () => {
  const html = await report(await change(await releasedWorkspace()));
  expect(barsOf(html)).toEqual(BARS);

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 375, height: 800 } });
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.setContent(html);
  expect(await page.textContent(".versions")).toBe(
    "1.0.0 → 2.0.0. These changes need a major step.",
  );
  expect(await page.textContent("#described p")).toBe(`Meaning: Stands for edit. ${HOSTILE}`);
  const drawn = await page.$$eval("#added .dark use", (all) =>
    all.map((it) => it.getBoundingClientRect().width),
  );
  expect(drawn.map(Math.round)).toEqual([12, 15, 18, 36]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  expect(requests).toEqual([]);

  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core"), "utf8"));
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    expect((await page.evaluate(() => axe.run())).violations.map(({ id }) => id)).toEqual([]);
  }
});

it("finds the pictures of a release that kept none in Git's history, or says that it cannot", async () => {
  const workspace = await releasedWorkspace();
  workspace.remove(RELEASED_PICTURES_FILE);
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], {
      cwd: workspace.repository,
      encoding: "utf8",
    });
  git("init", "--quiet");
  git("add", "packages/icons/icons", "packages/icons/contract.snapshot.json");
  git("commit", "--quiet", "--message", "Release");
  await change(workspace);
  git("add", "packages/icons/icons");
  git("commit", "--quiet", "--message", "Change");

  const status = git("status", "--short", "packages");
  const before = workspace.tree(workspace.root);
  expect(barsOf(await report(workspace))).toEqual(BARS);
  expect([git("status", "--short", "packages"), workspace.tree(workspace.root)]).toEqual([
    status,
    before,
  ]);

  workspace.remove("../../.git");
  const html = await report(workspace);
  expect(barsOf(html).slice(0, 4)).toEqual([
    "sign-out: ",
    "edit: 10",
    "star: 15",
    "save → store: 3",
  ]);
  expect(html).toContain("Release 1.0.0 kept no copy of this picture");
});
