import { describe, expect, it } from "vitest";
import { CONFIG, teamApp } from "../test/team.js";
import { ABOUT, bar } from "../test/workspace.js";

const exporting = (fields: string) => `export default { ${fields} };`;

describe("the standard names", () => {
  it("are taken from a list, to which `add` appends", async () => {
    const app = await teamApp(["save"]);
    expect(app.names()).toEqual(["save"]);
    await app.succeed("add", "edit");
    expect(app.names()).toEqual(["edit", "save"]);
    expect(app.read(CONFIG)).toContain('a list.\n  standard: ["save", "edit"],');
    expect(app.picture("edit")).toBe(app.standard.read("dist/svg/edit.svg"));
  });

  it("can be added to none, once", async () => {
    const app = await teamApp("none");
    await app.succeed("add", "edit");
    expect(app.names()).toEqual(["edit"]);
    expect((await app.fail("add", "edit")).err).toContain("is taken by the standard contract");
    expect((await app.fail("add", "edt")).err).toContain(
      'no standard name "edt". Did you mean edit?',
    );
  });

  it("have the team's versions as their since", async () => {
    const app = await teamApp(["save"]);
    app.setVersion("7.0.0");
    await app.succeed("release");
    await app.succeed("add", "edit");
    await app.succeed("release");
    expect(app.manifest().icons.map(({ since }) => since)).toEqual(["7.1.0", "7.0.0"]);
  });

  it("can be renamed, and keep their picture", async () => {
    const app = await teamApp();
    const picture = app.picture("save");
    await app.succeed("rename", "save", "keep");
    expect(app.names()).toEqual(["edit", "keep save", "sign-out"]);
    await app.succeed("rename", "keep", "save");
    expect(app.names()).toEqual(["edit", "save keep", "sign-out"]);
    expect(app.picture("keep")).toBe(picture);
  });

  it.each([false, true])("come back after they were dropped, released: %s", async (isReleased) => {
    const app = await teamApp();
    await app.standard.succeed("rename", "save", "store");
    await app.succeed("release");
    const picture = app.picture("save");
    app.edit(CONFIG, 'standard: "all"', 'standard: ["edit"]');
    expect((await app.run(isReleased ? "release" : "build")).code).toBe(0);
    expect(app.names()).toEqual(["edit"]);

    app.write("../new.svg", bar(10));
    const { err } = await app.fail("add", "store", "--svg", "new.svg", ...ABOUT);
    expect(err).toContain("backends may still store it");
    await app.succeed("add", "store");
    expect(app.names()).toEqual(["edit", "store save"]);
    expect(app.picture("save")).toBe(picture);

    app.edit(CONFIG, '["edit", "store"]', '"all"');
    await app.succeed("release");
    expect(app.names()).toEqual(["edit", "sign-out", "store save"]);
    expect(app.snapshot().removedNames).toEqual({});
  });

  it("cannot take the place of a removed name that meant something else", async () => {
    const app = await teamApp("none");
    await app.add("save");
    await app.succeed("release");
    app.remove("icons/save.ts");
    await app.succeed("release");
    expect((await app.fail("add", "save")).err).toContain('"save" was removed in 2.0.0');
    app.edit(CONFIG, 'standard: "none"', 'standard: ["save"]');
    expect((await app.fail("build")).err).toContain('has removed a "save" of its own');
  });

  it("are not dropped because the config file is lost or misnamed", async () => {
    const app = await teamApp();
    await app.succeed("release");
    const config = app.read(CONFIG);
    app.remove(CONFIG);
    app.write("icons/.gitkeep", "");
    for (const command of ["build", "check", "release"]) {
      expect((await app.fail(command)).err).toContain(`${CONFIG} is missing`);
    }
    app.write("icon-contract.config.js", config);
    expect((await app.fail("build")).err).toContain(`Rename it to ${CONFIG}`);
  });

  it("cannot be given another meaning by `add`", async () => {
    const app = await teamApp();
    app.write("../new.svg", bar(10));
    const { err } = await app.fail("add", "save", "--svg", "new.svg", ...ABOUT);
    expect(err).toContain('"save" is taken by the standard contract');
  });
});

it.each([
  ['standard: ["sav", "edit"]', 'there is no standard name "sav". Did you mean save?'],
  ['standard: "some"', 'standard: must be "all", "none" or a list of names'],
  ['standard: "all", categories: ["Our Brands"]', "categories.0: must be in kebab-case"],
  ['standard: "all", categorys: []', 'Unrecognized key: "categorys"'],
  ["standard: ,", 'line 1: Unexpected ","'],
])("refuses a config with %s", async (fields, message) => {
  const app = await teamApp();
  app.write(CONFIG, exporting(fields));
  expect((await app.fail("build")).err).toBe(`${CONFIG}: ${message}`);
});

it("takes a category from a config that Windows saved", async () => {
  const app = await teamApp();
  app.write("../new.svg", bar(10));
  const add = ["add", "logo", "--svg", "new.svg", "--meaning", "Us.", "--category", "brands"];
  expect((await app.fail(...add)).err).toContain('There is no category "brands"');

  const config = app.read(CONFIG).replace("[]", '["brands"]').replaceAll("\n", "\r\n");
  app.write(CONFIG, `\uFEFF${config}`);
  await app.succeed(...add);
  expect(app.manifest().categories.slice(0, 4)).toEqual(["actions", "arrows", "brands", "charts"]);
  expect(app.read("dist/esm/generated/catalog-data.d.ts")).toContain('"brands"');
  expect((await app.run("add", "--help")).out).toContain("arrows, brands");
});

describe("an override", () => {
  async function withRichSave(taken?) {
    const app = await teamApp(taken);
    app.standard.edit(
      "icons/save.ts",
      "keywords: []",
      'keywords: ["disk"], mirror: true, filled: { svg: "svg/edit.svg" }, formerNames: ["floppy"]',
    );
    await app.standard.succeed("release");
    return app;
  }

  it("of metadata keeps the drawings and the rest", async () => {
    const app = await withRichSave();
    app.write("icons/save.ts", exporting('meaning: "Ours.", mirror: false'));
    await app.succeed("build");
    expect(app.manifest().icons[1]).toMatchObject({
      meaning: "Ours.",
      mirror: false,
      filled: true,
      keywords: ["disk"],
      formerNames: ["floppy"],
    });
    expect(app.picture("save")).toBe(app.standard.read("dist/svg/save.svg"));
  });

  it("of artwork keeps the metadata, drops the filled drawing, and takes the name in", async () => {
    const app = await withRichSave("none");
    app.write("../new.svg", bar(10));
    await app.succeed("add", "save", "--svg", "new.svg");
    expect(app.manifest().icons).toMatchObject([
      { name: "save", meaning: "Stands for save.", mirror: true, filled: false },
    ]);
    expect(app.picture("save")).not.toBe(app.standard.read("dist/svg/save.svg"));

    await app.succeed("rename", "save", "keep");
    expect(app.manifest().icons).toMatchObject([
      { name: "keep", meaning: "Stands for save.", formerNames: ["save", "floppy"] },
    ]);
  });

  it("needs a standard name", async () => {
    const app = await teamApp();
    app.write("icons/sav.ts", exporting('meaning: "Ours."'));
    expect((await app.fail("build")).err).toBe(
      'icons/icons/sav.ts: regular: is missing; category: is missing; there is no standard name "sav" to override. Did you mean save?',
    );
  });
});

it("builds and lists a draft, renames it without a trace, and releases it once it has a meaning", async () => {
  const app = await teamApp("none");
  app.write("icons/svg/blob.svg", bar(10));
  app.write(
    "icons/blob.ts",
    exporting('regular: { svg: "svg/blob.svg" }, meaning: null, category: "shapes"'),
  );
  await app.succeed("build");
  expect(app.manifest().icons).toMatchObject([{ name: "blob", meaning: "", draft: true }]);
  expect((await app.succeed("check")).out).toContain(
    "1 draft to give a meaning before a release: blob",
  );
  expect((await app.fail("release")).err).toMatch(
    /draft cannot be released.*\n {2}icons\/icons\/blob\.ts$/,
  );

  await app.succeed("rename", "blob", "bar");
  app.edit("icons/bar.ts", "null", '"Stand for a bar."');
  await app.succeed("release");
  expect(app.names()).toEqual(["bar"]);
  expect(app.manifest().icons[0]).not.toHaveProperty("draft");
});
