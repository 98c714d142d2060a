import { expect, it } from "vitest";
import { searchIcons } from "../../../icons/dist/esm/src/catalog/index.js";
import { newApp } from "../test/team.js";
import { definition, releasedWorkspace } from "../test/workspace.js";

it("ranks as the installed package's searchIcons does, in an app with no contract of its own", async () => {
  const app = newApp();
  for (const query of ["trash", "log off", "uesr", "close window", "arrow", "files"]) {
    const results = JSON.parse((await app.run("search", ...query.split(" "), "--json")).out);
    const expected = searchIcons(query).slice(0, 10);
    expect(expected).not.toEqual([]);
    expect(results).toMatchObject(expected.map(({ name, meaning }) => ({ name, meaning })));
  }
});

it("searches definitions that have not been built, and writes nothing", async () => {
  const workspace = await releasedWorkspace();
  workspace.edit("icons/save.ts", "keywords: []", 'keywords: ["floppy"]');
  workspace.write("icons/edit.ts", definition("edit", 'deprecated: "Rows are edited in place."'));
  const before = workspace.tree();

  expect((await workspace.run("search", "floppy")).out).toBe("save  Stands for save.");
  expect((await workspace.run("search", "edit")).out).toBe(
    "edit  Deprecated: Rows are edited in place.",
  );
  expect((await workspace.run("search", "zebra")).out).toContain(
    'No name of icons matches "zebra"',
  );
  expect((await workspace.run("search", "zebra", "--json")).out).toBe("[]");
  expect((await workspace.run("search", " ")).code).toBe(2);
  expect(workspace.tree()).toEqual(before);
});
