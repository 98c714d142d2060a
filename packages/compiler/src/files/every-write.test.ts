import { spawnSync } from "node:child_process";
import { basename, join } from "node:path";
import { expect, it } from "vitest";
import { putTree, readTree, watchingChanges } from "../test/faults.js";
import { newApp, smallStandard } from "../test/team.js";
import { ABOUT, bar, compilerRoot } from "../test/workspace.js";
import { LOCK_FILE, recover } from "./lock.js";

const INIT = ["init", "icons", "--name", "@acme/icons", "--empty"];

/** An app whose contract is built of few files, since each of them is a point to stop at. */
async function smallApp() {
  const standard = await smallStandard();
  standard.edit(
    "icons/save.ts",
    "keywords: []",
    'keywords: [], equivalents: { "lucide-react": ["Plane"] }',
  );
  await standard.run("build");
  const runtime = JSON.parse(standard.read("dist/runtime.json"));
  runtime.files = Object.fromEntries(
    Object.entries(runtime.files).filter(([path]) =>
      /esm.*(spelling-reader|emulate)\.js$/.test(path),
    ),
  );
  standard.write("dist/runtime.json", JSON.stringify(runtime));
  const app = newApp(standard.root);
  app.write("../.gitignore", "node_modules\n");
  app.write("../logo.svg", bar(10));
  return app;
}

async function releasedApp() {
  const app = await smallApp();
  await app.succeed(...INIT);
  await app.succeed("add", "logo", "--svg", "logo.svg", ...ABOUT);
  await app.succeed("release");
  return app;
}

const redrawLogo = (app) => app.write("icons/svg/logo.svg", bar(12));

const useLogo = (app) =>
  app.write(
    "../src/page.jsx",
    'import { Icon } from "@acme/icons";\nexport default <Icon name="logo" />;\n',
  );

const LUCIDE = `const { createElement: h, forwardRef } = require("react");
exports.Plane = forwardRef((props, ref) => h("svg", { viewBox: "0 0 24 24" }, h("path", { d: "M2 2h9v9z" })));
exports.icons = { Plane: exports.Plane };`;

const installLucide = (app) => app.provider("lucide-react", { "index.js": LUCIDE });

const COMMANDS = [
  { args: INIT, start: smallApp },
  { args: ["add", "mark", "--svg", "logo.svg", ...ABOUT] },
  { args: ["rename", "logo", "mark"] },
  { args: ["release"], prepare: redrawLogo },
  { args: ["build"], prepare: redrawLogo },
  { args: ["import", "drawn"], prepare: (app) => app.write("../drawn/wide.svg", bar(14)) },
  { args: ["remove", "logo"] },
  { args: ["rename", "logo", "mark", "--code", "src"], prepare: useLogo },
  {
    args: ["describe", "--from", "names.csv", "--code", "src"],
    prepare(app) {
      useLogo(app);
      app.write("../names.csv", "name,new name,meaning\nlogo,mark,Marks us.\n");
    },
  },
  {
    args: ["import", "lucide-react"],
    prepare: installLucide,
  },
  {
    args: ["redraw", "lucide-react"],
    prepare: (app) => (installLucide(app), app.succeed("add", "save")),
  },
].map((it) => ({ start: releasedApp, ...it, title: it.args.slice(0, 4).join(" ") }));

// The cache holds the times of files.
const comparable = (tree) => new Map([...tree].filter(([path]) => !path.endsWith("cache.json")));
const isOurs = (path) => basename(path).includes(".icon-contract");

/** Runs a command undisturbed, and keeps the tree that a kill at each of its changes would leave. */
async function observe({ args, start, prepare }) {
  const app = await start();
  await prepare?.(app);
  const tree = () => readTree(app.repository);
  const before = tree();
  const moments = [];
  const { code, err } = await watchingChanges(
    () => moments.push(tree()),
    () => app.run(...args),
  );
  expect(code, err).toBe(0);
  expect(moments.length).toBeGreaterThan(10);
  return { app, tree, before, moments, after: tree() };
}

it.each(COMMANDS)("$title can be killed at any write", async (command) => {
  const { app, tree, before, moments, after } = await observe(command);
  for (const [index, moment] of moments.entries()) {
    for (const [path, content] of moment) {
      if (content === null || isOurs(path)) continue;
      if (content === before.get(path) || content === after.get(path)) continue;
      // A few files are written twice, and the first writing is whole too.
      expect(path).toMatch(/package\.json$|\.ts$/);
      expect(content).toMatch(/[};]\n$/);
    }

    putTree(app.repository, moment);
    if (index % 8 === 0 || index >= moments.length - 2) {
      const { code, err } = await app.run(...command.args);
      expect(code, err).toBe(0);
      expect(comparable(tree())).toEqual(comparable(after));
    } else {
      for (const folder of [app.root, app.repository]) recover(folder);
      // A killed `init` may leave the folder that it was given, empty.
      expect(tree().set(app.root, null)).toEqual(new Map(before).set(app.root, null));
    }
  }
});

it.each(COMMANDS)("$title can fail at any write", async (command) => {
  const { app, tree, before, moments } = await observe(command);
  // Freeing the lock is the end of a command, and failing there is as being killed there.
  const last = moments.length - (command.args === INIT ? 2 : 1);
  for (let failing = 0; failing < last; failing++) {
    putTree(app.repository, before);
    let index = 0;
    const fail = () => {
      if (index++ !== failing) return;
      throw Object.assign(new Error("The disk is full."), { code: "ENOSPC", syscall: "write" });
    };
    const { code, err } = await watchingChanges(fail, () => app.run(...command.args));
    expect([code, err]).toEqual([1, expect.stringContaining("The disk is full.")]);
    expect(tree()).toEqual(before);
  }
});

// It keeps the files that it has rewritten, and a rerun does the rest.
it("adopt can be killed at any write", async () => {
  const args = ["adopt", "src"];
  const page = 'import { Plane } from "lucide-react";\nexport default <Plane />;\n';
  function prepare(app) {
    installLucide(app);
    for (const name of ["a", "b"]) app.write(`../src/${name}.jsx`, page);
  }
  const { app, tree, moments, after } = await observe({ args, prepare, start: releasedApp });
  const file = join(app.repository, "src/b.jsx");
  expect(after.get(file)).toContain("@acme/icons");
  for (const [index, moment] of moments.entries()) {
    expect([page, after.get(file)]).toContain(moment.get(file));
    if (index % 16 > 0 && index < moments.length - 6) continue;
    putTree(app.repository, moment);
    expect((await app.run(...args)).code).toBe(0);
    expect(comparable(tree())).toEqual(comparable(after));
  }
});

it("can be killed again while it undoes a killed command", async () => {
  const { app, tree, before, moments } = await observe(COMMANDS[2]);
  putTree(app.repository, moments.at(-1));
  const undoing = [];
  await watchingChanges(
    () => undoing.push(tree()),
    async () => recover(app.root),
  );
  expect(undoing.length).toBeGreaterThan(10);
  for (const moment of undoing) {
    putTree(app.repository, moment);
    recover(app.root);
    expect(tree()).toEqual(before);
  }
});

it("has check undo a killed command, but not what the user has written since", async () => {
  const { app, moments } = await observe(COMMANDS[3]);
  putTree(app.repository, moments.at(-1));
  app.write("CHANGELOG.md", "Ours.\n");
  const { err } = await app.run("check");
  expect(err).toMatch(/stopped half way.*stay as they are: .*CHANGELOG\.md\n/);
  expect(app.read("CHANGELOG.md")).toBe("Ours.\n");
  expect(app.snapshot().contractVersion).toBe("1.0.0");
  expect(app.has(LOCK_FILE)).toBe(false);
});

it("leaves the undoing to the next command when that fails too", async () => {
  const { app, tree, before, moments } = await observe(COMMANDS[2]);
  putTree(app.repository, before);
  let index = 0;
  const fail = () => {
    if (index++ < moments.length / 2) return;
    throw Object.assign(new Error("The disk is gone."), { code: "EIO", syscall: "write" });
  };
  const { err } = await watchingChanges(fail, () => app.run(...COMMANDS[2].args));
  expect(err).toContain("the next command will undo the rest");
  expect((await app.run("check")).code).toBe(0);
  expect(tree()).toEqual(before);
});

const main = join(compilerRoot, "bin/icon-contract.js");

it("writes the changelog's entry after a real SIGKILL between two files of a release", async () => {
  const app = await releasedApp();
  redrawLogo(app);
  app.write(
    "../kill.cjs",
    `const fs = require("node:fs");
const { renameSync } = fs;
fs.renameSync = (from, to) =>
  to.endsWith("CHANGELOG.md") ? process.kill(process.pid, "SIGKILL") : renameSync(from, to);`,
  );
  const args = ["--require", "../kill.cjs", main, "release"];
  expect(spawnSync(process.execPath, args, { cwd: app.root }).signal).toBe("SIGKILL");
  expect(app.snapshot().contractVersion).toBe("1.0.1");

  expect((await app.succeed("release")).out).toContain("Recorded release 1.0.1");
  expect(app.read("CHANGELOG.md")).toContain("## 1.0.1");
});

it("cuts no file short at a limit on the size of files", async () => {
  const app = await releasedApp();
  redrawLogo(app);
  app.write("CHANGELOG.md", app.read("CHANGELOG.md") + "\nAn old entry.\n".repeat(1000));
  const before = app.tree();
  const { status, stderr } = spawnSync(
    "sh",
    ["-c", 'ulimit -f 8; exec "$@"', "sh", process.execPath, main, "release"],
    { cwd: app.root, encoding: "utf8" },
  );
  expect(stderr).toMatch(/^Cannot write .*CHANGELOG\.md: EFBIG.*\nNothing was changed\.\n$/);
  expect(status).toBe(1);
  expect(app.tree()).toEqual(before);
});
