import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { exec } from "../consumers/test/consumer.js";
import { installProject } from "../support/pack.js";
import { run, workspaceRoot } from "../support/run.js";
import { manage, readJson, teamApp } from "./test/team-app.js";
import { TEAM_NAMES } from "./test/team-page.js";

const OURS = join(workspaceRoot, "packages/icons");

const filesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name).slice(folder.length + 1));

const RENDER = `
  import { Icon } from "@acme/icons";
  import { createElement } from "react";
  import { renderToString } from "react-dom/server";
  console.log(renderToString(createElement(Icon, { name: "acme-logo" })));`;

describe("a team's package, packed and installed in another project", () => {
  let tarball: string;
  let user: string;
  let installed: string;

  beforeAll(async () => {
    const folder = inject("consumersFolder");
    const contract = join(await teamApp("npm"), "icons");
    const { stdout } = await manage("npm", contract, ["pack", "--pack-destination", folder]);
    tarball = join(folder, stdout.trim().split("\n").at(-1) ?? "");
    user = join(folder, "another project");
    await installProject(user, {
      packageManager: "npm",
      dependencies: { "@acme/icons": tarball, react: "18.3.1", "react-dom": "18.3.1" },
    });
    installed = join(user, "node_modules/@acme/icons");
  });

  test("has every entry of ours, under the same conditions", () => {
    const { exports, typesVersions, sideEffects, peerDependencies } = readJson(
      OURS,
      "package.json",
    );
    const theirs = readJson(installed, "package.json");
    expect(theirs).toMatchObject({ typesVersions, sideEffects, peerDependencies });
    // As text, because the order of conditions decides which build is taken.
    expect(JSON.stringify(theirs.exports)).toBe(JSON.stringify(exports));
  });

  test("has a file for each entry and each of its names", () => {
    const { exports } = readJson(installed, "package.json");
    const targets = new Set(JSON.stringify(exports).match(/(?<=:")\.\/[^"]+/g));
    const files = [...targets].flatMap((target) => {
      if (!target.includes("*")) return target;
      return TEAM_NAMES.map((name) =>
        target.replace("*", target.endsWith(".svg") ? `svg/${name}` : name),
      );
    });
    expect(files.length).toBeGreaterThan(2 * TEAM_NAMES.length);
    expect(files.filter((file) => !existsSync(join(installed, file)))).toEqual([]);
  });

  test("brings no other package, and draws without ours", async () => {
    const {
      dependencies,
      optionalDependencies,
      private: isPrivate,
    } = readJson(installed, "package.json");
    expect([dependencies, optionalDependencies, isPrivate]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(existsSync(join(user, "node_modules/@icon-contract"))).toBe(false);

    const { stdout } = await run("node", ["--input-type=module", "--eval", RENDER], { cwd: user });
    expect(stdout).toMatch(/^<svg[^>]* data-icon="acme-logo".*<path /);
  });

  test("describes its own names to backends", () => {
    const manifest = readJson(installed, "dist/contract.json");
    expect(manifest.icons.map(({ name }) => name)).toEqual(TEAM_NAMES);
    expect(manifest.contractVersion).toBe(readJson(installed, "package.json").version);

    const isValid = new Ajv2020({ strict: true }).compile(readJson(installed, "dist/schema.json"));
    expect(["acme-logo", "delete", "acme-lgo"].map((name) => isValid(name))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test("carries the licences of the artwork in it", () => {
    const notices = readFileSync(join(installed, "dist/THIRD-PARTY-NOTICES.md"), "utf8");
    expect(notices).toMatch(/## @fluentui\/react-icons .*Copyright \(c\) 2020 Microsoft/s);
    expect(notices).toMatch(/## lucide-react .*ISC License/s);
  });

  test("holds no path of the machine that built it", () => {
    const hasPath = (file: string) =>
      readFileSync(join(installed, file), "utf8").includes(inject("consumersFolder"));
    expect(filesIn(installed).filter(hasPath)).toEqual([]);
  });

  test("is the same when pnpm packs it", async () => {
    const other = join(inject("consumersFolder"), "acme-by-pnpm.tgz");
    await manage("pnpm", join(await teamApp("pnpm"), "icons"), ["pack", "--out", other]);
    const { stdout } = await run("tar", ["-tzf", other], { cwd: user });
    expect(
      stdout
        .trim()
        .replaceAll(/^package\//gm, "")
        .split("\n")
        .sort(),
    ).toEqual(filesIn(installed).sort());
  });

  test("satisfies publint, down to its suggestions", async () => {
    const { stdout } = await exec(workspaceRoot, "publint", ["run", tarball, "--strict"]);
    expect(stdout).toContain("All good!");
  });

  test("satisfies Are the Types Wrong under every resolution", async () => {
    const { stdout } = await exec(workspaceRoot, "attw", [tarball, "--no-definitely-typed"]);
    expect(stdout).toContain("No problems found");
  });
});
