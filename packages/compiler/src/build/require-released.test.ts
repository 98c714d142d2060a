import { expect, it } from "vitest";
import { teamApp } from "../test/team.js";
import { bar } from "../test/workspace.js";

const PACK = ["build", "--released"];

async function releasedApp() {
  const app = await teamApp();
  await app.add("logo");
  await app.succeed("release");
  await app.succeed(...PACK);
  return app;
}

it.each([
  ["a removed name", (app) => app.remove("icons/logo.ts"), /since release 1\.0\.0:\n.*logo/],
  [
    "a name that is not released yet",
    (app) => app.add("mark", 9),
    /since release 1\.0\.0:\n.*mark/,
  ],
  ["a reworded meaning", (app) => app.edit("icons/logo.ts", "a thing", "us"), /has changed since/],
  ["a version that was set by hand", (app) => app.setVersion("3.0.0"), /last release is 1\.0\.0/],
  [
    "a draft",
    (app) => (app.write("../drawn/wide.svg", bar(9)), app.succeed("import", "drawn")),
    /1 draft:\n {2}wide\n.*icon-contract describe/,
  ],
])("refuses to pack %s", async (_, change, reason) => {
  const app = await releasedApp();
  await change(app);
  const { err } = await app.fail(...PACK);
  expect(err).toMatch(reason);
  expect(err).toContain("Run `npx icon-contract release`");
});

it("refuses to pack before the first release", async () => {
  expect((await (await teamApp()).fail(...PACK)).err).toContain("no release yet");
});

it.each([
  ["npx --no -- icon-contract build", "npx --no -- icon-contract build --released"],
  ["icon-contract build && publint", "icon-contract build --released && publint"],
])("guards the earlier script %j with the next build", async (prepack, guarded) => {
  const app = await teamApp();
  const fields = () => JSON.parse(app.read("package.json"));
  app.write("package.json", JSON.stringify({ ...fields(), scripts: { prepack } }));
  await app.succeed("build");
  await app.succeed("build");
  expect(fields().scripts).toEqual({ prepack: guarded });
});
