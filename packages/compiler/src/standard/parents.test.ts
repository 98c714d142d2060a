import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { CONFIG, newApp, teamApp } from "../test/team.js";
import { bar, standardRoot } from "../test/workspace.js";

const config = (fields) => `export default ${JSON.stringify({ standard: "all", ...fields })};\n`;
const override = (name) => `export default { regular: { svg: "svg/${name}.svg" } };\n`;

/** `@acme/icons` has `edit`, `save`, `sign-out` and its own `rocket`. `@acme/shop` extends it. */
async function family(fields = {}, parentFields = {}) {
  const parent = await teamApp();
  await parent.add("rocket", 11);
  parent.write(CONFIG, config(parentFields));
  await parent.run("build");
  await parent.succeed("release");

  const child = newApp(parent.standard.root);
  child.install("@acme/icons", parent.root);
  child.write("package.json", '{ "name": "@acme/shop", "version": "1.0.0", "type": "module" }');
  child.write(CONFIG, config({ extends: "@acme/icons", ...fields }));
  const manifest = () => JSON.parse(child.read("dist/contract.json"));
  const names = () => manifest().icons.map((icon) => [icon.name, ...icon.formerNames].join(" "));
  return { parent, child, manifest, names };
}

describe("a contract that extends another", () => {
  it("takes its names, pictures, subsets and translations", async () => {
    const { parent, child, manifest, names } = await family(
      { standard: ["rocket", "save"] },
      { subsets: { project: ["rocket", "edit"] }, nameProps: { Button: ["icon"] } },
    );
    parent.write(
      "translations/de.json",
      '{ "rocket": { "label": "Rakete", "keywords": ["all"] } }',
    );
    await parent.succeed("release");
    child.write("translations/de.json", '{ "rocket": "Start" }');
    await child.succeed("build");

    expect(names()).toEqual(["rocket", "save"]);
    expect(child.read("dist/svg/rocket.svg")).toBe(parent.picture("rocket"));
    expect(manifest()).toMatchObject({
      extends: ["@acme/icons"],
      subsets: { project: ["rocket"] },
      nameProps: { Button: ["icon"] },
    });
    expect(JSON.parse(child.read("dist/translations/de.json"))).toEqual({
      rocket: { label: "Start", keywords: ["all"] },
    });
  });

  it("keeps its own name when the parent adds the same, and names the parent", async () => {
    const { parent, child } = await family();
    await child.add("flag", 5);
    await child.succeed("release");
    const own = child.read("dist/svg/flag.svg");
    await parent.add("flag", 15);
    await parent.succeed("release");

    await child.succeed("build");
    expect(child.read("dist/svg/flag.svg")).toBe(own);
    expect((await child.run("check")).out).toContain('@acme/icons has "flag" too');
  });

  it("refuses a parent that is older than the one it was released with", async () => {
    const { parent, child } = await family();
    const first = parent.read("dist/contract.json");
    await parent.add("flag");
    await parent.succeed("release");
    await child.succeed("release");
    parent.write("dist/contract.json", first);
    expect((await child.fail("build")).err).toContain("@acme/icons 1.0.0 is too old");
  });

  it("does not hold a new parent to the version of the last one", async () => {
    const { parent, child, names } = await family({ extends: undefined });
    await parent.standard.add("flag");
    await parent.standard.succeed("release");
    parent.standard.write(
      "dist/runtime.json",
      readFileSync(join(standardRoot, "dist/runtime.json")),
    );
    await child.succeed("release");
    child.write(CONFIG, config({ extends: "@acme/icons" }));
    await child.succeed("release");
    expect(names()).toContain("rocket");
  });

  it("names the cause when the parent cannot be extended", async () => {
    const { parent, child } = await family();
    const refusal = async (fields) => {
      child.write(CONFIG, config(fields));
      return (await child.fail("build")).err;
    };
    expect(await refusal({ extends: "@acme/icnos" })).toContain("which is not installed");
    expect(await refusal({ extends: "../icons" })).toContain("must be a package's name");
    expect(await refusal({ extends: "react" })).toContain("react is not a contract package");
    expect(await refusal({ extends: "@acme/shop" })).toContain("@acme/shop extends @acme/shop");
    expect(await refusal({ extends: "@acme/icons", standard: ["rockt"] })).toContain(
      '@acme/icons has no name "rockt"',
    );
    parent.remove("dist/drawings.json");
    expect(await refusal({ extends: "@acme/icons" })).toContain("too old to be extended");
    parent.remove("dist");
    expect(await refusal({ extends: "@acme/icons" })).toContain("has not been built");
    parent.write(CONFIG, config({ extends: "@acme/shop" }));
    expect(await refusal({ extends: "@acme/icons" })).toContain(
      "in a circle: @acme/shop extends @acme/icons extends @acme/shop",
    );
  });
});

describe("a brand", () => {
  it("follows a rename of the parent with its own picture", async () => {
    const { parent, child, names } = await family({ brand: true });
    child.write("icons/svg/rocket.svg", bar(3));
    child.write("icons/rocket.ts", override("rocket"));
    await child.succeed("release");
    const picture = child.read("dist/svg/rocket.svg");
    expect(picture).not.toBe(parent.picture("rocket"));

    await parent.succeed("rename", "rocket", "launch");
    await parent.succeed("release");
    await child.succeed("release");
    expect(names()).toEqual(parent.names());
    expect(child.read("dist/svg/launch.svg")).toBe(picture);
    expect(child.version()).toBe("1.1.0");
  });

  it("is held to the parent's names", async () => {
    const { child } = await family({ brand: true });
    await child.succeed("build");
    child.write("../new.svg", bar(4));
    const about = ["--meaning", "Marks a thing.", "--category", "shapes"];
    expect((await child.fail("add", "flag", "--svg", "new.svg", ...about)).err).toContain(
      'a brand has exactly the names of @acme/icons, where "flag" does not exist',
    );
    child.write(CONFIG, config({ extends: "@acme/icons", brand: true, standard: ["save"] }));
    expect((await child.fail("check")).err).toContain("lacks edit, rocket, sign-out");
  });
});
