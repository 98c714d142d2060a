import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { newApp } from "../../packages/compiler/src/test/team.js";
import { compilerRoot, standardRoot } from "../../packages/compiler/src/test/workspace.js";
import { run, workspaceRoot } from "../support/run.js";

const manual = readFileSync(join(workspaceRoot, "docs/own-contract.md"), "utf8");
const steps = /^## Turn a fork[^]*?^```sh\n([^]*?)^```/m.exec(manual)[1];

/** Follows the manual in a new app, for a fork that `prepare` lays out. */
async function convert(prepare) {
  const app = newApp();
  for (const name of ["@fluentui/react-icons", "lucide-react"]) {
    app.install(name, join(standardRoot, "node_modules", name));
  }
  mkdirSync(join(app.repository, "node_modules/.bin"));
  symlinkSync(
    join(compilerRoot, "bin/icon-contract.js"),
    join(app.repository, "node_modules/.bin/icon-contract"),
  );
  prepare(
    (path, text) => app.write(`../fork/packages/icons/${path}`, text),
    join(app.repository, "fork/packages/icons"),
  );
  // Offline, so that npx can only run the command that is linked here.
  const env = { npm_config_offline: "true" };
  const { stdout } = await run("sh", ["-euc", steps.replaceAll("../fork", "fork")], {
    cwd: app.repository,
    env,
  });
  return { app, stdout };
}

it("keeps the version and every name of a fork in format 1", async () => {
  const { app, stdout } = await convert((write, fork) => {
    cpSync(join(compilerRoot, "src/snapshot/test/format-1"), fork, { recursive: true });
    write("CHANGELOG.md", "# Changelog\n\n## 2.0.0\n\n- Ours.\n");
  });
  expect(stdout).toContain("No changes since release 2.0.0");
  expect(app.read("icons/next.ts")).toContain("../compiler/icon-definition.js");
  expect(JSON.parse(app.read("dist/contract.json"))).toMatchObject(
    JSON.parse(app.read("../fork/packages/icons/contract.json")),
  );
  expect(
    (await app.fail("add", "fax", "--fluent", "Add", "--meaning", "A.", "--category", "data")).err,
  ).toContain("was removed in 2.0.0");
});

it("lets a whole fork follow the standard contract with no change to any name or picture", async () => {
  const { app } = await convert((_, fork) => {
    for (const path of ["icons", "contract.snapshot.json", "CHANGELOG.md"]) {
      cpSync(join(standardRoot, path), join(fork, path), { recursive: true });
    }
  });
  const sprite = app.read("dist/sprite.svg");
  app.edit("icon-contract.config.ts", 'standard: "none"', 'standard: "all"');
  app.remove("icons");
  expect((await app.succeed("build")).out).toContain(`of contract ${app.version()}`);
  expect((await app.succeed("check")).out).toContain("No changes since release");
  expect(app.read("dist/sprite.svg")).toBe(sprite);
});
