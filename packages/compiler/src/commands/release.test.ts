import { expect, it } from "vitest";
import { NAMES_MODULE } from "../emit/names-module.js";
import { bar, definition, releasedWorkspace } from "../test/workspace.js";

it("says so and writes nothing when nothing has changed", async () => {
  const workspace = await releasedWorkspace();
  workspace.remove("dist");
  const before = workspace.tree();
  expect((await workspace.succeed("release")).out).toContain("No changes since release 1.0.0");
  expect(workspace.tree()).toEqual(before);
});

it.each([
  ["a lowered version", (it) => it.setVersion("0.9.0")],
  ["a wrong since", (it) => it.edit("icons/edit.ts", "1.0.0", "1.4.0")],
  ["a conflict in the names file", (it) => it.write(NAMES_MODULE, "<<<<<<< HEAD\n")],
  ["an edited build", (it) => it.write("dist/schema.json", "{}")],
])("repairs %s without making a release", async (_, disturb) => {
  const workspace = await releasedWorkspace();
  const before = workspace.tree();
  disturb(workspace);
  expect((await workspace.succeed("release")).out).toContain("now match it");
  expect(workspace.tree()).toEqual(before);
});

it("sets the version and since that all changes need, and records them", async () => {
  const workspace = await releasedWorkspace();
  await workspace.add("launch");
  await workspace.succeed("rename", "save", "store");
  workspace.write("icons/by-hand.ts", `// Mine.\r\n${definition("sign-out")}`);
  workspace.write("icons/svg/edit.svg", bar(10));
  workspace.remove("icons/sign-out.ts");
  const { err } = await workspace.succeed("release");

  expect(err).toContain("Backends may still store a removed name");
  expect(workspace.version()).toBe("2.0.0");
  expect(workspace.read(NAMES_MODULE)).toContain('contractVersion: string = "2.0.0"');
  expect(workspace.read("icons/by-hand.ts")).toBe(
    `// Mine.\n${definition("sign-out", "", "2.0.0")}`,
  );
  const { icons } = JSON.parse(workspace.read("dist/contract.json"));
  expect(icons.map(({ name, since }) => `${name} ${since}`)).toEqual([
    "by-hand 2.0.0",
    "edit 1.0.0",
    "launch 2.0.0",
    "store 2.0.0",
  ]);
  expect(workspace.snapshot()).toMatchObject({
    contractVersion: "2.0.0",
    formerNames: { save: { since: "1.0.0", now: "store" } },
    removedNames: { "sign-out": { removedIn: "2.0.0" } },
  });
  expect(workspace.read("CHANGELOG.md")).toBe(`# Changelog

## 2.0.0

- Removed (breaking): \`sign-out\`.
- Added: \`by-hand\`, \`launch\`.
- Renamed (the old name still works): \`save\` to \`store\`.
- Redrawn: \`edit\` (regular).

## 1.0.0

- First release, with 3 names.
`);
  expect((await workspace.run("check")).out).toContain("No changes since release 2.0.0");
});

it.each([
  ["1.0.0", "1.0.1"],
  ["0.9.0", "1.0.1"],
  ["3.2.0", "3.2.0"],
  ["1.1.0-beta.1", "1.1.0-beta.1"],
])("releases a redraw at %s as %s", async (set, released) => {
  const workspace = await releasedWorkspace();
  workspace.write("icons/svg/edit.svg", bar(10));
  workspace.setVersion(set);
  await workspace.succeed("release");
  expect([workspace.version(), workspace.snapshot().contractVersion]).toEqual([released, released]);
});

it("records a version that was raised for other reasons, so the next change counts from it", async () => {
  const workspace = await releasedWorkspace();
  workspace.setVersion("1.0.1");
  await workspace.succeed("release");
  expect(workspace.read("CHANGELOG.md")).toContain("## 1.0.1\n\n- No names or artwork changed.");

  workspace.write("icons/svg/edit.svg", bar(10));
  expect((await workspace.fail("check")).err).toContain("to 1.0.2");
});

it.each(["Unreleased", "[1.1.0] - soon"])("takes in notes written under %s", async (heading) => {
  const workspace = await releasedWorkspace();
  const notes = `\uFEFF# Ours\n\nIntro.\n\n## ${heading}\n\n- Faster $& smaller.\n\n## 1.0.0\n\nOld.\n`;
  workspace.write("CHANGELOG.md", notes.replaceAll("\n", "\r\n"));
  await workspace.add("launch");
  await workspace.succeed("release");
  expect(workspace.read("CHANGELOG.md")).toBe(
    "# Ours\n\nIntro.\n\n## 1.1.0\n\n- Added: `launch`.\n- Faster $& smaller.\n\n## 1.0.0\n\nOld.\n",
  );
});

it("starts a new history only when the changelog is gone too", async () => {
  const workspace = await releasedWorkspace();
  await workspace.add("launch");
  workspace.remove("contract.snapshot.json");
  expect((await workspace.fail("release")).err).toContain("contract.snapshot.json is missing");

  workspace.remove("CHANGELOG.md");
  workspace.setVersion("0.1.0");
  await workspace.succeed("release");
  expect((await workspace.icon("launch")).since).toBe("0.1.0");
  expect(workspace.read("CHANGELOG.md")).toContain("## 0.1.0\n\n- First release, with 4 names.");
});
