import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { CONFIG, teamApp } from "../test/team.js";

const config = (subsets) => `export default ${JSON.stringify({ standard: "all", subsets })};\n`;

async function released(names = ["sign-out", "edit"]) {
  const app = await teamApp();
  app.write(CONFIG, config({ project: names }));
  await app.succeed("release");
  return app;
}

describe("a subset", () => {
  it("has an entry for both module systems, a schema and a place in contract.json", async () => {
    const app = await released();
    const require = createRequire(join(app.root, "package.json"));
    const esm = pathToFileURL(join(app.root, "dist/esm/generated/subsets/project.js"));
    for (const subset of [require("@acme/icons/subsets/project"), await import(esm.href)]) {
      expect(subset.iconNames).toEqual(["edit", "sign-out"]);
      expect(["SIGN_OUT", "save", 3].map(subset.parseIconName)).toEqual([
        "sign-out",
        undefined,
        undefined,
      ]);
      expect(["edit", "EDIT", "save"].map(subset.isIconName)).toEqual([true, false, false]);
    }
    expect(require("@acme/icons/subsets/project.schema.json")).toMatchObject({
      title: "ProjectIconName",
      enum: ["edit", "sign-out"],
    });
    expect(app.manifest().subsets).toEqual({ project: ["edit", "sign-out"] });
  });

  it("follows a rename, grows in a minor step and shrinks in a major one", async () => {
    const app = await released();
    await app.succeed("rename", "edit", "modify");
    expect((await app.run("check")).out).not.toContain("subset");
    app.write(CONFIG, config({ project: ["sign-out", "edit", "save"] }));
    await app.succeed("release");
    expect(app.version()).toBe("1.1.0");
    expect(JSON.parse(app.read("dist/subsets/project.schema.json")).enum).toEqual([
      "modify",
      "save",
      "sign-out",
      "edit",
    ]);
    const subset = createRequire(join(app.root, "package.json"))("@acme/icons/subsets/project");
    expect(subset.parseIconName("edit")).toBe("modify");
    expect(app.snapshot().subsets.project).toEqual({
      modify: "1.0.0",
      save: "1.1.0",
      "sign-out": "1.0.0",
    });

    app.write(CONFIG, config({ project: ["sign-out", "edit"] }));
    const { out, err } = await app.fail("check");
    expect(out).toContain("Taken out of a subset (breaking): project (save)");
    expect(err).toContain("major step, to 2.0.0");
    app.write(CONFIG, config({}));
    expect((await app.fail("check")).out).toContain("project (modify, save, sign-out)");
  });

  it("is refused with a bad name or an unknown member", async () => {
    const app = await teamApp();
    app.write(CONFIG, config({ "../up": [] }));
    expect((await app.fail("build")).err).toContain('"../up" is not kebab-case');
    app.write(CONFIG, config({ project: ["svae"] }));
    expect((await app.fail("build")).err).toMatch(/"project" lists "svae".*Did you mean save/);
  });
});

describe("translations", () => {
  const built = (app) => JSON.parse(app.read("dist/translations/de.json"));

  it("are built under current names, and versioned", async () => {
    const app = await released();
    const text =
      '{\r\n  // Checked\r\n  "edit": { "label": "Ändern", "keywords": ["Stift"] },\r\n}';
    app.write("translations/de.json", Buffer.from(`\uFEFF${text}`, "utf16le"));
    await app.succeed("release");
    expect(app.version()).toBe("1.1.0");
    await app.succeed("rename", "edit", "modify");
    await app.succeed("release");
    expect(built(app)).toEqual({ modify: { label: "Ändern", keywords: ["Stift"] } });

    app.write("translations/de.json", '{ "modify": "Bearbeiten" }');
    expect((await app.succeed("build"), await app.run("check")).out).toContain(
      "Translations changed: de",
    );
    await app.succeed("release");
    expect(app.version()).toBe("1.2.1");
  });

  it("are checked", async () => {
    const app = await teamApp();
    for (const [file, text, cause] of [
      ["de.json", '{ "svae": "Sichern" }', /de\.json: there is no icon "svae".*Did you mean save/],
      ["de.json", '{ "save": { "lable": "Sichern" } }', /de\.json: save: .*lable/],
      ["de.json", '{ "save": " " }', /save\.label: must not be blank/],
      ["de.json", '{\n"save" "x" }', /de\.json: line 2 is not JSON/],
      ["de.json", "[]", /must be an object/],
      ["pt_br.json", "{}", /is written "pt-BR"/],
      ["german.json", "{}", /"german" is not a language tag/],
    ]) {
      app.write(`translations/${file}`, text);
      expect((await app.fail("build")).err).toMatch(cause);
      app.remove("translations");
    }
  });
});
