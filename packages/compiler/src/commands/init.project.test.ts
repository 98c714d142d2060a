import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { CONFIG, newApp, smallStandard, teamApp } from "../test/team.js";
import { runCommand } from "./run-command.js";

const INIT = ["init", "icons", "--name", "@acme/icons", "--empty"];

async function appWith(files: Record<string, string | object>) {
  const app = newApp((await smallStandard()).root);
  if (Object.keys(files).some((path) => /lock|pnpm/.test(path))) app.remove("../package-lock.json");
  for (const [path, content] of Object.entries(files)) {
    app.write(`../${path}`, typeof content === "string" ? content : JSON.stringify(content));
  }
  return Object.assign(app, { json: (path: string) => JSON.parse(app.read(`../${path}`)) });
}

it("builds before each script that imports the icons, and before no other", async () => {
  const prepared = {
    test: "node --test",
    types: "tsc -b",
    "lint:js": "CI=1 eslint .",
    serve: "next dev",
  };
  const left = { start: "next start", preview: "vite preview", clean: "rm -r tsc-out" };
  const app = await appWith({ "package.json": { scripts: { ...prepared, ...left } } });
  await app.succeed(...INIT);
  const { scripts } = app.json("package.json");
  expect(scripts).toMatchObject(left);
  for (const [name, command] of Object.entries(prepared)) {
    expect(scripts[name]).toBe(`icon-contract build --contract icons && ${command}`);
  }
});

it("prints the step that a workflow lacks after an install without scripts", async () => {
  const steps = (install) => `steps:\n  - name: npm ci --ignore-scripts\n    run: ${install}\n`;
  const app = await appWith({
    ".github/workflows/ci.yml": steps("npm ci --ignore-scripts"),
    ".github/workflows/fine.yml": steps("npm ci"),
  });
  const { out } = await app.succeed(...INIT);
  expect(out).toMatch(
    /\n\.github\/workflows\/ci\.yml .*After line 3, add:\n {2}- run: npx icon-contract build --contract icons/,
  );
  expect(out).not.toContain("fine.yml");
});

it("keeps Git from damaging the tarballs, and Docker from leaving them out", async () => {
  const app = await appWith({
    "package.json": { devDependencies: { "@icon-contract/compiler": "file:vendor/c.tgz" } },
    "vendor/c.tgz": "\0\r\n",
    ".gitattributes": "* text eol=lf\r\n",
    ".dockerignore": "vendor\n*.md\n",
    Dockerfile: "FROM node\nCOPY . .\n",
  });
  const { out } = await app.succeed(...INIT);
  const git = (...args) => execFileSync("git", args, { cwd: app.repository, encoding: "utf8" });
  git("init", "--quiet");
  expect(git("check-attr", "text", "vendor/c.tgz")).toContain("text: unset");
  expect(out).toContain("git add --renormalize vendor");
  expect(out).toMatch(/\.dockerignore, add:\n {2}!vendor$/);
});

describe("in a workspace", () => {
  it("lists a folder that no pattern covers, and keeps the file's comments", async () => {
    const yaml = "# Ours.\npackages:\n  - 'apps/*' # The apps.\n";
    const app = await appWith({ "pnpm-workspace.yaml": yaml, "pnpm-lock.yaml": "" });
    await app.succeed(...INIT);
    expect(app.read("../pnpm-workspace.yaml")).toBe(`${yaml}  - icons\n`);
    expect(app.json("package.json").dependencies).toEqual({ "@acme/icons": "workspace:*" });
  });

  it("takes a file of pnpm's settings for no workspace", async () => {
    const app = await appWith({
      "pnpm-workspace.yaml": "onlyBuiltDependencies: [esbuild]\n",
      "pnpm-lock.yaml": "",
    });
    await app.succeed(...INIT);
    expect(app.json("package.json").dependencies).toEqual({ "@acme/icons": "link:icons" });
  });

  it("refuses a name that another package has", async () => {
    const app = await appWith({
      "package.json": { workspaces: ["libs/*"] },
      "libs/old/package.json": { name: "@acme/icons" },
    });
    expect((await app.fail(...INIT)).err).toContain("libs/old/package.json already uses the name");
  });

  it("says when Turborepo would not rebuild the app", async () => {
    const app = await appWith({
      "package.json": { workspaces: ["*"] },
      "turbo.json": '{ "tasks": { /* No order. */ "build": {} } }',
    });
    expect((await app.succeed(...INIT)).out).toContain('"dependsOn": ["^build"]');
  });
});

describe("--extends", () => {
  it("takes the names of an installed contract, which the app builds first", async () => {
    const app = await appWith({ "package.json": { scripts: { dev: "vite" } } });
    await app.succeed(...INIT);
    await app.add("logo");
    app.install("@acme/icons", app.root);
    const { out } = await app.run("init", "brand", "--name", "brand", "--extends", "@acme/icons");
    expect(out).toContain("with 1 name");
    expect(app.read(`../brand/${CONFIG}`)).toContain('extends: "@acme/icons"');
    expect(app.json("package.json").scripts.dev).toMatch(
      /--contract icons && .*--contract brand && vite$/,
    );
  });

  it("depends on a parent in the workspace, before any install", async () => {
    const app = await appWith({
      "package.json": { workspaces: ["*"] },
      "web/package.json": { name: "web" },
    });
    await app.succeed(...INIT);
    const terminal = { cwd: join(app.repository, "web"), log() {}, warn: expect.unreachable };
    await runCommand(["init", "../brand", "--name", "brand", "--extends", "@acme/icons"], terminal);
    expect(app.json("brand/package.json").devDependencies).toEqual({ "@acme/icons": "*" });
    expect(app.json("web/package.json").scripts.prepare).toMatch(
      /--contract \.\.\/icons && .*--contract \.\.\/brand \|\|/,
    );
  });

  it("changes nothing for a package that is not installed", async () => {
    const app = await appWith({});
    expect((await app.fail(...INIT, "--extends", "@acme/gone")).err).toMatch(
      /@acme\/gone.* not installed/,
    );
  });
});

describe("check, in an existing contract", () => {
  it.each([
    ["bun.lock", "file:icons", {}, 'Add "icons" to "workspaces", write "workspace:*"'],
    ["pnpm-lock.yaml", "file:icons", {}, 'Write "link:icons"'],
    ["package-lock.json", "link:icons", {}, 'Write "file:icons"'],
    [
      "yarn.lock",
      "link:icons",
      { workspaces: ["icons"], packageManager: "yarn@4.0.0" },
      'Write "workspace:*"',
    ],
    ["bun.lock", "workspace:*", {}, "not a package of the workspace"],
  ])("warns under %s of %s", async (lockfile, specifier, fields, fix) => {
    const app = await teamApp();
    app.remove("../package-lock.json");
    app.write(`../${lockfile}`, "");
    app.write(
      "../package.json",
      JSON.stringify({ ...fields, dependencies: { "@acme/icons": specifier } }),
    );
    expect(await app.run("check")).toMatchObject({ code: 0, err: expect.stringContaining(fix) });
  });

  it("warns of an installed copy and of a second React", async () => {
    const app = await teamApp();
    app.write("../node_modules/@acme/icons/package.json", "{}");
    app.write("node_modules/react/package.json", '{ "version": "18.0.0" }');
    expect((await app.run("check")).err).toMatch(/gets the copy in .*\n.*gets React 18\.0\.0/);
  });
});
