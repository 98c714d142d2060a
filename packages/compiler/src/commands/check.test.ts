import { createRequire } from "node:module";
import { describe, expect, it } from "vitest";
import { buildContract } from "../build/build-contract.js";
import { BUILT_FILES } from "../build/built-files.js";
import { NAMES_MODULE } from "../emit/names-module.js";
import { bar, definition, releasedWorkspace } from "../test/workspace.js";

const build = ({ root }) => buildContract(root);

/** Release 1.1.0, in which `save` has become a former name of `store`. */
async function renamedWorkspace() {
  const workspace = await releasedWorkspace();
  await workspace.succeed("rename", "save", "store");
  await workspace.succeed("release");
  return workspace;
}

const withEdit = (extra) => (it) => it.write("icons/edit.ts", definition("edit", extra));
const dropFormerName = (it) => it.edit("icons/store.ts", '["save"]', "[]");

it("passes on a clean clone, and writes nothing", async () => {
  const workspace = await releasedWorkspace();
  workspace.remove("dist");
  const before = workspace.tree();
  expect(await workspace.run("check")).toMatchObject({
    code: 0,
    out: expect.stringContaining("No changes since release 1.0.0"),
  });
  expect(workspace.tree()).toEqual(before);
});

it("needs no new version for a meaning, or for an SVG file that draws the same", async () => {
  const workspace = await releasedWorkspace();
  workspace.edit("icons/edit.ts", "Stands for", "Means");
  workspace.edit("icons/svg/edit.svg", "<path", "\r\n<!-- saved again -->\r\n<path");
  await build(workspace);
  expect((await workspace.succeed("check")).out).toBe(
    "Changes since release 1.0.0:\n  Meaning, category or keywords changed: edit\nContract 1.0.0 is in order.",
  );
});

const STEPS = { patch: ["1.1.0", "1.1.1"], minor: ["1.1.9", "1.2.0"], major: ["1.9.0", "2.0.0"] };

it.each([
  ["Redrawn: edit (regular)", "patch", (it) => it.write("icons/svg/edit.svg", bar(10))],
  ["Redrawn: edit (filled added)", "patch", withEdit('filled: { svg: "svg/store.svg" }')],
  ["Redrawn: edit (now mirrors)", "patch", withEdit("mirror: true")],
  ["Added: new", "minor", (it) => it.write("icons/new.ts", definition("edit", "", "1.2.0"))],
  ["Added: pen (former name of edit)", "minor", withEdit('formerNames: ["pen"]')],
  [
    "Renamed (the old name still works): sign-out to edit",
    "minor",
    (it) => [it.remove("icons/sign-out.ts"), withEdit('formerNames: ["sign-out"]')(it)],
  ],
  ["Removed (breaking): edit", "major", (it) => it.remove("icons/edit.ts")],
  ["Removed (breaking): save (former name of store)", "major", dropFormerName],
  [
    "Reassigned (breaking): save (stood for store, now for edit)",
    "major",
    (it) => [dropFormerName(it), withEdit('formerNames: ["save"]')(it)],
  ],
  [
    "Reassigned (breaking): save (stood for store, now for save)",
    "major",
    (it) => [dropFormerName(it), it.write("icons/save.ts", definition("edit"))],
  ],
])("reports “%s” and needs a %s step", async (line, step, change) => {
  const workspace = await renamedWorkspace();
  const [tooLow, enough] = STEPS[step];
  change(workspace);

  workspace.setVersion(tooLow);
  await build(workspace);
  const { code, out, err } = await workspace.fail("check");
  expect(code).toBe(1);
  expect(out).toBe(`Changes since release 1.1.0:\n  ${line}`);
  expect(err).toContain(`need a ${step} step, to ${enough}`);
  expect(err.includes("formerNames")).toBe(step === "major");

  workspace.setVersion(enough);
  await build(workspace);
  await workspace.succeed("check");
});

it("lists an icon that was both renamed and redrawn under each", async () => {
  const workspace = await releasedWorkspace();
  workspace.write("icons/svg/save.svg", bar(10));
  await workspace.succeed("rename", "save", "store");
  expect((await workspace.run("check")).out).toMatch(/save to store\n +Redrawn: store \(regular\)/);
});

it("refuses a version below the last release", async () => {
  const workspace = await renamedWorkspace();
  workspace.setVersion("1.0.5");
  await build(workspace);
  expect((await workspace.fail("check")).err).toContain("the last release is 1.1.0");
});

it("refuses a since that contradicts the history", async () => {
  const workspace = await renamedWorkspace();
  workspace.edit("icons/edit.ts", "1.0.0", "1.1.0");
  workspace.write("icons/new.ts", definition("edit"));
  workspace.setVersion("1.2.0");
  await build(workspace);
  expect((await workspace.fail("check")).err.split("\n")).toEqual([
    "icons/edit.ts: since is 1.1.0, but the name came in 1.0.0.",
    "icons/new.ts: since is 1.0.0, but the name is new in 1.2.0.",
  ]);
});

it("lets a removed name come back only as a former name", async () => {
  const workspace = await releasedWorkspace();
  workspace.remove("icons/save.ts");
  await workspace.succeed("release");

  workspace.write("icons/save.ts", definition("save", "", "2.1.0"));
  for (const command of ["check", "release"]) {
    expect((await workspace.fail(command)).err).toContain('"save" was removed in 2.0.0');
  }
  workspace.remove("icons/save.ts");
  withEdit('formerNames: ["save"]')(workspace);
  await workspace.succeed("release");
  expect(workspace.snapshot()).toMatchObject({ formerNames: { save: { now: "edit" } } });
  expect(workspace.snapshot().removedNames).toEqual({});
});

describe("a provider upgrade", () => {
  const react = JSON.stringify(createRequire(import.meta.url).resolve("react"));
  const glyph = (name, r) =>
    `exports.${name} = () => h("svg", { viewBox: "0 0 20 20" }, h("circle", { cx: 10, cy: 10, r: ${r} }));`;

  /** Releases `dot` with artwork from a provider, then gives that provider these glyphs. */
  async function upgradeTo(...glyphs) {
    const workspace = await releasedWorkspace();
    const install = (lines) =>
      workspace.provider("dots", {
        "index.js": [`const h = require(${react}).createElement;`, ...lines].join("\n"),
      });
    install([glyph("Dot", 4), glyph("DotFilled", 6), glyph("Unused", 8)]);
    const source = definition("dot", "filled: DotFilled").replace('{ svg: "svg/dot.svg" }', "Dot");
    workspace.write("icons/dot.ts", `import { Dot, DotFilled } from "dots";\n${source}`);
    await workspace.succeed("release");
    install(glyphs);
    return workspace;
  }

  it("passes if it leaves our glyphs alone", async () => {
    const workspace = await upgradeTo(glyph("Dot", 4), glyph("DotFilled", 6));
    expect((await workspace.succeed("check")).out).toContain("No changes");
  });

  it("needs a patch step if it redraws a glyph", async () => {
    const workspace = await upgradeTo(glyph("Dot", 4), glyph("DotFilled", 7));
    const { out, err } = await workspace.fail("check");
    expect(out).toContain("Redrawn: dot (filled)");
    expect(err).toContain("need a patch step, to 1.1.1");
  });

  it.each([
    ["regular", glyph("DotFilled", 6)],
    ["filled", glyph("Dot", 4)],
  ])("fails if it drops the %s glyph, and cannot be released", async (variant, kept) => {
    const workspace = await upgradeTo(kept);
    for (const command of ["check", "release"]) {
      expect((await workspace.fail(command)).err).toContain(`icons/dot.ts: ${variant}: is missing`);
    }
  });
});

describe("generated files", () => {
  it.each([
    ["edited", (it) => it.edit(NAMES_MODULE, '"edit",', "")],
    ["edited, on a clean clone", (it) => [it.remove("dist"), it.edit(NAMES_MODULE, "1.0", "1.1")]],
    ["deleted", (it) => it.remove(NAMES_MODULE)],
  ])("fails when the committed names file was %s", async (_, change) => {
    const workspace = await releasedWorkspace();
    change(workspace);
    expect((await workspace.fail("check")).err).toContain(`${NAMES_MODULE} has drifted`);
  });

  it.each([
    ["dist/schema.json", (it, path) => it.edit(path, '"edit",', "")],
    ["dist/svg/edit.svg", (it, path) => it.remove(path)],
    [
      "dist/esm/generated/eager/gone.js",
      (it, path) => [it.write(path, ""), it.edit(BUILT_FILES, "[", `["${path}",`)],
    ],
  ])("warns of drift in the ignored %s", async (path, change) => {
    const workspace = await releasedWorkspace();
    change(workspace, path);
    expect(await workspace.run("check")).toMatchObject({
      code: 0,
      err: expect.stringContaining(`out of date, starting with ${path}`),
    });
  });

  it("ignores CRLF and a file manager's hidden files", async () => {
    const workspace = await releasedWorkspace();
    workspace.write(NAMES_MODULE, workspace.read(NAMES_MODULE).replaceAll("\n", "\r\n"));
    workspace.write("dist/.DS_Store", "");
    await workspace.succeed("check");
  });
});
