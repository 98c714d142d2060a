import { expect, it } from "vitest";
import { appWithDrafts, drawing } from "./test/drafts.js";
import { CONFIG } from "../test/team.js";
import { bar, definition, releasedWorkspace } from "../test/workspace.js";

it("deletes a released name with its files, for a major step", async () => {
  const workspace = await releasedWorkspace();
  const { out } = await workspace.succeed("remove", "save");
  expect(out).toContain("That is a major step.");
  expect(workspace.version()).toBe("2.0.0");
  expect(
    ["icons/save.ts", "icons/svg/save.svg", "dist/svg/save.svg"].filter(workspace.has),
  ).toEqual([]);
});

it("spares artwork that another name uses, and can remove a former name alone", async () => {
  const workspace = await releasedWorkspace();
  workspace.write("icons/twin.ts", definition("save", 'formerNames: ["one", "two"]'));
  await workspace.succeed("remove", "save");
  await workspace.succeed("remove", "one");
  expect((await workspace.icon("twin")).formerNames).toEqual(["two"]);
  expect((await workspace.fail("remove", "edt")).err).toContain("Did you mean edit?");
});

it("takes a draft out of subsets and translations, and lists its uses", async () => {
  const app = await appWithDrafts(["blob"]);
  app.edit(CONFIG, "categories: []", 'subsets: { project: ["blob", "edit"] }');
  app.write(
    "translations/de.json",
    '{ "blob": { "label": "Klecks" }, "edit": { "label": "Ändern" } }',
  );
  app.writeCode("src/a.jsx", drawing("blob"));
  const { out } = await app.succeed("remove", "blob");

  expect(out).toContain("needs no version step");
  expect(out).toContain('src/a.jsx:3  "blob"');
  expect(app.manifest().subsets).toEqual({ project: ["edit"] });
  expect(app.read("translations/de.json")).not.toContain("blob");
});

it.each(["all", ["edit", "save", "sign-out"]])(
  "does not let a standard name come back from %j",
  async (taken) => {
    const app = await appWithDrafts([], taken);
    app.writeCode("ours.svg", bar(9));
    await app.succeed("add", "save", "--svg", "ours.svg");
    await app.succeed("release");
    const { out } = await app.succeed("remove", "save");
    await app.succeed("remove", "edit");

    expect(out.includes("now lists the others")).toBe(taken === "all");
    expect(app.names()).toEqual(["sign-out"]);
  },
);

it("has check list the artwork that a definition deleted by hand leaves behind", async () => {
  const workspace = await releasedWorkspace();
  workspace.edit("icons/edit.ts", "svg/edit.svg", "./svg/edit.svg");
  workspace.remove("icons/save.ts");
  expect((await workspace.succeed("release")).code).toBe(0);
  expect((await workspace.run("check")).out).toContain(
    "1 SVG file that no definition uses:\n  packages/icons/icons/svg/save.svg\n",
  );
});
