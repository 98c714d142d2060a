import { expect, it } from "vitest";
import { readReleasedPictures } from "../snapshot/released-pictures.js";
import { releasedWorkspace } from "../test/workspace.js";

it.each([
  ["meaning", "Stands for save.", "Keeps the work."],
  ["keywords", "keywords: []", 'keywords: ["disk"]'],
  ["category", '"actions"', '"files"'],
])("lists a changed %s, which passes check and is released as a patch", async (_, from, to) => {
  const workspace = await releasedWorkspace();
  workspace.edit("icons/save.ts", from, to);
  const { code, out } = await workspace.run("check");
  expect(code).toBe(0);
  expect(out).toContain("Meaning, category or keywords changed: save");
  await workspace.succeed("release");
  expect(workspace.version()).toBe("1.0.1");
  expect(workspace.read("CHANGELOG.md")).toContain("keywords changed: `save`");
  expect((await workspace.run("check")).out).toContain("No changes");
});

it("deprecates a name in a minor step: it still draws, and is marked or left out", async () => {
  const workspace = await releasedWorkspace();
  workspace.edit("icons/save.ts", "keywords: []", 'deprecated: "All saving is automatic */"');
  expect((await workspace.fail("check")).out).toContain("Deprecated: save");
  await workspace.succeed("release");
  expect(workspace.version()).toBe("1.1.0");
  expect(workspace.has("dist/svg/save.svg")).toBe(true);
  const schema = JSON.parse(workspace.read("dist/schema.json"));
  expect(schema.enum).toContain("save");
  expect(schema.description).toContain("Deprecated: save (All saving is automatic).");
  expect(workspace.read("dist/names.txt")).toContain("edit: Stands for edit.");
  expect(workspace.read("dist/names.txt")).not.toContain("save");
});

it("changes a released canvas only in a major step", async () => {
  const workspace = await releasedWorkspace();
  workspace.write(
    "icon-contract.config.ts",
    'export default { standard: "none", canvas: { grid: 24 } };',
  );
  const { out, err } = await workspace.fail("check");
  expect(out).toContain("Canvas changed (breaking)");
  expect(err).toContain("major step, to 2.0.0");
  await workspace.succeed("release");
  expect((await workspace.run("check")).out).toContain("No changes");
});

it("refuses to release a placeholder for a meaning", async () => {
  const workspace = await releasedWorkspace();
  await workspace.add("flag");
  const source = workspace.read("icons/flag.ts");
  for (const placeholder of [
    "TODO",
    "todo: describe this",
    "TBD.",
    "FIXME later",
    "...",
    "n/a",
    "?",
  ]) {
    workspace.write("icons/flag.ts", source.replace("Marks a thing.", placeholder));
    expect((await workspace.fail("release")).err, placeholder).toContain("icons/flag.ts");
  }
  workspace.write("icons/flag.ts", source.replace("Marks a thing.", "Todo items of a project."));
  await workspace.succeed("release");
});

it("keeps the released pictures and meanings beside the snapshot", async () => {
  const workspace = await releasedWorkspace();
  const { regular } = await workspace.icon("save");
  workspace.edit("icons/save.ts", "svg/save.svg", "svg/edit.svg");
  await workspace.run("build");
  expect(readReleasedPictures(workspace.root)).toMatchObject({
    contractVersion: "1.0.0",
    icons: { save: { meaning: "Stands for save.", regular: regular.drawing } },
  });
});
