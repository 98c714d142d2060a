import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, statSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { LOCK_FILE } from "../files/lock.js";
import { CONFIG, teamApp } from "../test/team.js";
import { ABOUT, bar, compilerRoot } from "../test/workspace.js";
import { watchContract } from "./watch-contract.js";

const OWN = 'meaning: "Ours.", category: "shapes"';

function writeTimes({ root }) {
  const paths = readdirSync(root, { recursive: true }).filter((it) => !it.includes(".build"));
  const files = paths.map((path) => [path, statSync(join(root, path), { bigint: true })]);
  return new Map(files.filter(([, it]) => it.isFile()).map(([path, it]) => [path, it.mtimeNs]));
}

/** In a new process, as only that has to go by the cache on disk. */
function buildAnew({ root }) {
  const main = join(compilerRoot, "bin/icon-contract.js");
  const { status, stderr } = spawnSync(process.execPath, [main, "build"], {
    cwd: root,
    encoding: "utf8",
  });
  expect(status, stderr).toBe(0);
}

it("writes only the files that changed", async () => {
  const app = await teamApp();
  await app.add("logo");
  const before = writeTimes(app);
  expect((await app.succeed("build")).out).toContain("no file changed");
  expect(writeTimes(app)).toEqual(before);

  app.edit("icons/logo.ts", "Marks a thing", "Marks us");
  await app.succeed("build");
  const changed = [...writeTimes(app)].filter(([path, time]) => before.get(path) !== time);
  expect(changed.map(([path]) => path).sort()).toEqual([
    "dist/cjs/generated/catalog-data.js",
    "dist/contract.json",
    "dist/esm/generated/catalog-data.js",
    "dist/esm/generated/glyph-words.js",
    "dist/names.txt",
    "icons/logo.ts",
  ]);
});

it("deletes only its own files", async () => {
  const app = await teamApp();
  app.write("dist/svg/theirs.svg", "theirs");
  const before = app.tree();
  await app.add("logo");
  for (const path of ["icons", "../new.svg"]) app.remove(path);
  await app.succeed("build");
  expect(app.tree()).toEqual(before);
});

it("never deletes outside dist, whatever its list of files says", async () => {
  const app = await teamApp();
  app.write("dist/.build/files.json", '["dist/../README.md"]');
  await app.succeed("build");
  expect(app.has("README.md")).toBe(true);
});

it("sees a change in anything that a definition read, and gets over a damaged cache", async () => {
  const app = await teamApp("none");
  app.write("icons/shared/about.ts", 'export const meaning: string = "First.";');
  app.write(
    "icons/shared/dot.tsx",
    'export const Dot = () => <svg viewBox="0 0 20 20"><circle cx="9" cy="9" r="4" /></svg>;',
  );
  app.write("../brand/logo.svg", bar(10));
  app.write(
    "icons/dot.ts",
    `import { Dot } from "./shared/dot";\nexport default { regular: Dot, ${OWN} };`,
  );
  app.write(
    "icons/logo.ts",
    'import { meaning } from "./shared/about.js";\nexport default { regular: { svg: "../../brand/logo.svg" }, meaning, category: "shapes" };',
  );
  buildAnew(app);
  const state = () => [app.picture("dot"), app.picture("logo"), app.manifest().icons[1].meaning];
  const before = state();

  app.edit("icons/shared/dot.tsx", 'r="4"', 'r="5"');
  app.write("../brand/logo.svg", bar(11));
  buildAnew(app);
  app.edit("icons/shared/about.ts", "First", "Later");
  buildAnew(app);
  const after = state();
  expect(after.filter((value) => before.includes(value))).toEqual([]);

  app.edit("dist/.build/cache.json", "Later", "Wrong");
  buildAnew(app);
  expect(state()).toEqual(after);
});

it("finishes quietly when nobody reads what it prints", async () => {
  const app = await teamApp();
  const main = join(compilerRoot, "bin/icon-contract.js");
  const child = spawn(process.execPath, [main, "release"], { cwd: app.root });
  child.stdout.destroy();
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect(stderr).not.toContain("EPIPE");
  expect(code).toBe(0);
});

it("says how to install a provider that a definition imports", async () => {
  const app = await teamApp();
  app.write(
    "icons/save.ts",
    'import { Save } from "lucide-react";\nexport default { regular: Save };',
  );
  expect((await app.fail("build")).err).toBe(
    'icons/icons/save.ts: cannot import "lucide-react": lucide-react is not installed. Install it in your project:\n  npm install --save-dev lucide-react',
  );
});

describe("two commands at once", () => {
  it("refuses the second edit, and finishes the first", async () => {
    const app = await teamApp("none");
    app.write("../new.svg", bar(10));
    const add = (name) => app.run("add", name, "--svg", "new.svg", ...ABOUT);
    const results = await Promise.all([add("one"), add("two")]);
    const done = results.findIndex(({ code }) => code === 0);
    expect(results[1 - done]).toMatchObject({
      code: 1,
      err: expect.stringContaining("Another icon-contract command is changing"),
    });
    expect(app.names()).toEqual([["one", "two"][done]]);
    await app.succeed("check");
  });

  it("lets builds and an edit take turns", async () => {
    const app = await teamApp("none");
    const results = await Promise.all([app.run("build"), app.run("add", "edit"), app.run("build")]);
    expect(results.map(({ code }) => code)).toEqual([0, 0, 0]);
    expect(app.names()).toEqual(["edit"]);
  });

  it("takes over the lock of a process that has died", async () => {
    const app = await teamApp("none");
    const { pid } = spawnSync(process.execPath, ["-e", ""]);
    app.write(LOCK_FILE, JSON.stringify({ pid, host: hostname(), purpose: "edit" }));
    await app.succeed("add", "edit");
    expect(app.has(LOCK_FILE)).toBe(false);
  });
});

it("follows artwork, new definitions and the config while watching, and outlasts a broken file", async () => {
  const app = await teamApp("none");
  const stop = new AbortController();
  const [builds, faults] = [[], []];
  const watching = watchContract(app.root, {
    signal: stop.signal,
    onBuild: (build) => builds.push(build),
    onFault: (error) => faults.push(error.message),
  });
  onTestFinished(() => (stop.abort(), watching));
  const until = (check) => vi.waitFor(check, { timeout: 60_000 });
  await until(() => expect(builds).toHaveLength(1));

  // The first save is broken, so that the file has to be watched before it has ever compiled.
  app.write("../brand/logo.svg", "<svg");
  app.write(
    "icons/logo.ts",
    `export default { regular: { svg: "../../brand/logo.svg" }, ${OWN} };`,
  );
  await until(() =>
    expect(faults.at(-1)).toContain("icons/logo.ts: regular: ../../brand/logo.svg"),
  );
  // Saved until it is seen, as nothing tells when the watcher has taken up the new file.
  await vi.waitFor(
    () => {
      app.write("../brand/logo.svg", bar(10));
      expect(app.names()).toEqual(["logo"]);
    },
    { timeout: 60_000, interval: 500 },
  );

  const good = app.picture("logo");
  app.write("../brand/logo.svg", bar(11).replace("<path", "<script>1</script><path"));
  await until(() => expect(faults.at(-1)).toContain("script"));
  expect(app.picture("logo")).toBe(good);

  app.write("../brand/logo.svg", bar(12));
  await until(() => expect(app.picture("logo")).not.toBe(good));
  app.edit(CONFIG, 'standard: "none"', 'standard: ["save"]');
  await until(() => expect(app.names()).toEqual(["logo", "save"]));
});
