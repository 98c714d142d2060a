import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, it } from "vitest";
import { run } from "../../../../tests/support/run.js";
import { newApp, smallStandard, teamApp } from "../test/team.js";
import { compilerRoot, standardRoot } from "../test/workspace.js";

const INIT = ["init", "icons", "--name", "@acme/icons"];
const appFields = (app) => JSON.parse(app.read("../package.json"));

it("builds a package with every standard name, drawn as ours is, and no provider", async () => {
  const app = newApp();
  const { out } = await app.succeed(...INIT);
  const require = createRequire(join(app.root, "index.js"));

  expect(out).toContain("npm install");
  expect(existsSync(join(app.repository, "node_modules/@acme"))).toBe(false);
  for (const file of ["cjs/generated/all-glyphs.js", "sprite.svg", "styles.css"]) {
    expect(app.read(`dist/${file}`)).toBe(
      app.read(`../node_modules/@icon-contract/icons/dist/${file}`),
    );
  }
  const ours = require(join(standardRoot, "package.json"));
  expect(require("./package.json")).toMatchObject({ name: "@acme/icons", exports: ours.exports });
  expect(require("@acme/icons").parseIconName("SIGN_OUT")).toBe("sign-out");
  expect(app.read("dist/THIRD-PARTY-NOTICES.md")).toMatch(
    /## @fluentui\/react-icons.*## lucide-react.*ISC License.*## @icon-contract\/icons\n\nMIT/s,
  );
});

it("starts with no name under --empty, and that package works too", async () => {
  const app = newApp();
  await app.succeed(...INIT, "--empty");
  const require = createRequire(join(app.root, "index.js"));
  expect(require("@acme/icons").iconNames).toEqual([]);
  expect(new Ajv2020().compile(require("@acme/icons/schema.json"))("add")).toBe(false);
  expect(app.read("dist/THIRD-PARTY-NOTICES.md")).not.toContain("fluent");
});

describe("the app's package.json", () => {
  it.each([
    ["package-lock.json", "file:icons", "npm install", "prepare"],
    ["pnpm-lock.yaml", "link:icons", "pnpm install", "prepare"],
    ["yarn.lock", "link:icons", "yarn install", "postinstall"],
  ])("links the folder in the way of %s", async (lockfile, specifier, command, script) => {
    const app = newApp();
    app.remove("../package-lock.json");
    app.write(`../${lockfile}`, "");
    expect((await app.succeed(...INIT, "--empty")).out).toContain(`  ${command}\n`);
    expect(appFields(app).dependencies).toEqual({ "@acme/icons": specifier });
    expect(Object.keys(appFields(app).scripts)).toEqual([script]);
  });

  it("keeps its tabs, line ends, order and scripts", async () => {
    const app = newApp();
    const saved = (fields) => `${JSON.stringify(fields, null, "\t")}\n`.replaceAll("\n", "\r\n");
    const scripts = { prebuild: "rimraf out", build: "vite build", dev: "vite", prepare: "husky" };
    app.write(
      "../package.json",
      `\uFEFF${saved({ dependencies: { react: "19" }, scripts, z: 1 })}`,
    );
    await app.succeed(...INIT, "--empty");

    const build = "icon-contract build --contract icons";
    expect(app.read("../package.json")).toBe(
      saved({
        dependencies: { "@acme/icons": "file:icons", react: "19" },
        scripts: {
          prebuild: "rimraf out",
          build: `${build} && vite build`,
          dev: `${build} && vite`,
          prepare: `husky && (${build} || node -e "try{require.resolve('@acme/icons')}catch{console.error('@acme/icons is not built. Install with development dependencies, and run: npx icon-contract build');process.exit(1)}")`,
        },
        z: 1,
      }),
    );
  });

  it.each([
    ["prepare", "wxt prepare", ["build", "wxt"]],
    ["prepare", "husky && wxt prepare", ["build", "husky", "wxt"]],
    ["prepare", "husky install; patch-package", ["husky", "patch-package", "build"]],
    ["postinstall", "wxt prepare", ["build", "wxt"]],
    ["postinstall", "patch-package", ["patch-package"]],
  ])(
    "builds before an install step that may load the icons: %s is %s",
    async (name, step, order) => {
      const app = newApp();
      app.write("../package.json", JSON.stringify({ scripts: { [name]: step } }));
      await app.succeed(...INIT, "--empty");
      const script = appFields(app)
        .scripts[name].replace(/\b(wxt|husky|patch-package)\b/g, "echo $1")
        .replace("icon-contract build", "echo build");
      const printed = execFileSync("sh", ["-c", script], { encoding: "utf8" });
      expect(printed.match(/^\S+/gm)).toEqual(order);
    },
  );

  it.each(["brand kit/our icons", "it's $(echo no) `x`"])(
    "has %j as one word of its script",
    async (folder) => {
      const app = newApp();
      await app.succeed("init", folder, "--name", "icons", "--empty");
      const script = appFields(app).scripts.prepare.replace("icon-contract", "printf '%s\\n'");
      expect(execFileSync("sh", ["-c", script], { encoding: "utf8" })).toBe(
        `build\n--contract\n${folder}\n`,
      );
    },
  );
});

it("leaves an app's own format check passing", async () => {
  const app = newApp();
  app.write("../package.json", '{\n  "devDependencies": {\n    "prettier": "3"\n  }\n}\n');
  app.write("../.prettierrc", "singleQuote: true\nsemi: false\n");
  app.write("../.gitignore", "node_modules\r\nout");
  await app.succeed("init", "ui [old]", "--name", "icons", "--empty");
  await app.succeed("add", "delete");
  await app.succeed("release");

  expect(app.read("../.gitignore")).toBe("node_modules\r\nout\r\n/ui \\[old\\]/dist\r\n");
  const prettier = join(compilerRoot, "node_modules/prettier/bin/prettier.cjs");
  const { stdout } = await run(process.execPath, [prettier, "--check", "."], {
    cwd: app.repository,
  });
  expect(stdout).toContain("All matched files use Prettier code style");
});

describe("bad input", () => {
  it.each([
    ["icons", "Acme Icons", "is not a valid package name"],
    ["icons", "@acme", "is not a valid package name"],
    ["icons", "", "is not a valid package name"],
    ["icons", "app", 'already uses the name "app"'],
    ["icons", "@icon-contract/icons", "already uses the name"],
    ["src", "@acme/icons", "src is not empty: it holds main.js"],
    [".", "@acme/icons", "is not empty"],
    ["package.json", "@acme/icons", "is a file, not a folder"],
    ["node_modules/icons", "@acme/icons", "is in node_modules"],
  ])("refuses the folder %j with the name %j", async (folder, name, message) => {
    const app = newApp();
    app.write("../src/main.js", "");
    expect(await app.fail("init", folder, "--name", name)).toMatchObject({
      code: 1,
      err: expect.stringContaining(message),
    });
  });

  it.each([
    [["init", "icons"], "--name is missing"],
    [["init", "--name", "icons"], "Give one folder"],
    [["init", "our", "icons", "--name", "icons"], "Put quotes round a path"],
  ])("treats %j as wrong usage", async (args, message) => {
    const { code, err } = await newApp().fail(...args);
    expect(code).toBe(2);
    expect(err).toContain(message);
    expect(err).toContain("Usage: npx icon-contract init");
  });

  it("names a damaged package.json", async () => {
    const app = newApp();
    app.write("../package.json", '{ "name": ');
    expect((await app.fail(...INIT)).err).toContain(`${join(app.repository, "package.json")}: `);
  });

  it.each([
    ["is not installed", (app) => app.remove("../node_modules/@icon-contract/icons")],
    ["1.0.0 is too old for this compiler", (_, standard) => standard.remove("dist/runtime.json")],
    [
      "1.0.0 is newer than this compiler",
      (_, standard) => standard.edit("dist/runtime.json", '"formatVersion":1', '"formatVersion":2'),
    ],
    ["again", (_, standard) => standard.write("dist/drawings.json", "{")],
  ])("says “@icon-contract/icons %s”", async (message, spoil) => {
    const standard = await smallStandard();
    const app = newApp(standard.root);
    spoil(app, standard);
    expect((await app.fail(...INIT)).err).toContain(`@icon-contract/icons ${message}`);
  });
});

describe("finding the contract", () => {
  it("says how to create one where there is none", async () => {
    const app = newApp();
    expect((await app.fail("build")).err).toContain(
      "no contract. Create one with `npx icon-contract init",
    );
    expect((await app.fail("build", "--contract", "gone")).err).toContain(
      "gone is not a contract: there is no such folder",
    );
    expect((await app.fail("build", "--contract")).code).toBe(2);
  });

  it("asks which of several, and takes the answer anywhere on the line", async () => {
    const app = await teamApp();
    expect((await app.run("init", "ui/more", "--name", "more", "--empty")).code).toBe(0);
    expect((await app.fail("check")).err).toContain("several contracts: icons, ui/more");
    expect((await app.run("check", "--contract", "icons")).out).toContain("3 names");
    expect((await app.run("--contract=ui/more", "check")).out).toContain("0 names");
  });

  it("finds one that the nearest package.json does not list", async () => {
    const app = await teamApp();
    app.write("../package.json", "{}");
    expect((await app.succeed("check")).out).toContain("3 names");
  });
});
