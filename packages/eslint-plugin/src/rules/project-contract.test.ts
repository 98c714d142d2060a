import { describe, expect, it } from "vitest";
import { linterFor } from "../../test/lint.js";
import { contract, createProject, iconsPackage, writeFiles } from "../../test/project.js";

const code = 'import { Icon } from "@icon-contract/icons"; <Icon name="add" />;';
const withManifest = (manifest: unknown) => iconsPackage(undefined, manifest);

describe.each(["valid-name", "require-label"])("%s", (rule) => {
  const { messages } = linterFor(rule);

  it.each([
    ["is not installed", {}, "Install @icon-contract/icons in this project."],
    [
      "is not built",
      { "node_modules/@icon-contract/icons/package.json": "{}" },
      "build or reinstall",
    ],
    ["holds broken JSON", withManifest("{"), "Cannot use "],
    ["holds something else", withManifest([]), "no valid formatVersion"],
    ["is newer", withManifest({ formatVersion: 2 }), "Update @icon-contract/eslint-plugin"],
    [
      "has a name that is unfit for source code",
      withManifest({ ...contract, icons: [{ name: 'a"b' }] }),
      "is not an icon name",
    ],
  ])("says once that the icons package %s", (_, files, problem) => {
    const twice = `${code} import "@icon-contract/icons/eager";`;
    expect(messages(twice, { cwd: createProject(files) })).toEqual([
      expect.stringContaining(problem),
    ]);
  });

  it("stays quiet in files that do not use the missing package", () => {
    expect(messages('import "react";', { cwd: createProject({}) })).toEqual([]);
  });

  it("does not let a misspelt setting switch it off", () => {
    const settings = { "icon-contract": { package: "@acme/icnos" } };
    expect(messages(code, { settings })).toEqual([expect.stringContaining("Install @acme/icnos")]);
  });

  it.each(["@acme/icons", { package: 3 }, { package: "../icons" }])("refuses setting %j", (own) => {
    expect(() => messages(code, { settings: { "icon-contract": own } })).toThrow(/must look like/);
  });
});

describe("finding the contract", () => {
  const { messages } = linterFor("valid-name");
  const empty = withManifest({ ...contract, icons: [] });

  it("takes the one nearest to the file", () => {
    const cwd = createProject(iconsPackage());
    writeFiles(`${cwd}/apps/old`, empty);
    expect(messages(code, { cwd, file: "apps/new/src/a.jsx" })).toEqual([]);
    expect(messages(code, { cwd, file: "apps/old/src/a.jsx" })).toHaveLength(1);
  });

  it("notices an install and a rebuild while an editor keeps ESLint running", () => {
    const cwd = createProject({});
    expect(messages(code, { cwd })).toEqual([expect.stringContaining("Cannot find")]);
    writeFiles(cwd, empty);
    expect(messages(code, { cwd })).toEqual([expect.stringContaining("is not a name")]);
    writeFiles(cwd, withManifest(`\uFEFF${JSON.stringify(contract)}`));
    expect(messages(code, { cwd })).toEqual([]);
  });
});
