import { describe, expect, it } from "vitest";
import { ABOUT, bar, definition, releasedWorkspace } from "../test/workspace.js";

const formerNames = (workspace) => JSON.parse(workspace.read("dist/contract.json")).formerNames;

it("keeps the old name as a deprecated former name, for a minor step", async () => {
  const workspace = await releasedWorkspace();
  const drawing = workspace.read("dist/svg/save.svg");
  const { out } = await workspace.succeed("rename", "save", "store");

  expect(out).toContain("save to store");
  expect(out).not.toMatch(/Added|Redrawn|Removed/);
  expect(workspace.version()).toBe("1.1.0");
  expect(await workspace.icon("save")).toBeUndefined();
  expect(await workspace.icon("store")).toMatchObject({ since: "1.1.0", formerNames: ["save"] });
  expect(workspace.read("dist/schema.json")).toContain("Deprecated: save (now store)");
  expect(workspace.read("dist/svg/save.svg")).toBe(drawing);
});

it("points every name of a chain at the last one, within a release and across them", async () => {
  const workspace = await releasedWorkspace();
  await workspace.succeed("rename", "save", "store");
  await workspace.succeed("release");
  await workspace.succeed("rename", "store", "keep");
  const { out } = await workspace.succeed("rename", "keep", "retain");

  expect(out).not.toContain("breaking");
  expect(workspace.version()).toBe("1.2.0");
  expect(formerNames(workspace)).toEqual({ save: "retain", store: "retain", keep: "retain" });
});

it("renames back, and the name keeps the version that first had it", async () => {
  const workspace = await releasedWorkspace();
  await workspace.succeed("rename", "save", "store");
  await workspace.succeed("release");
  await workspace.succeed("rename", "store", "save");

  expect(workspace.version()).toBe("1.2.0");
  expect(await workspace.icon("save")).toMatchObject({ since: "1.0.0", formerNames: ["store"] });
});

it("keeps an unreleased name too, and lets it be dropped without a major step", async () => {
  const workspace = await releasedWorkspace();
  await workspace.add("lanch");
  expect((await workspace.succeed("rename", "lanch", "launch")).out).toContain("No release has");
  expect(formerNames(workspace)).toEqual({ lanch: "launch" });

  workspace.edit("icons/launch.ts", '"lanch"', "");
  await workspace.succeed("release");
  expect(workspace.version()).toBe("1.1.0");
  expect(workspace.snapshot().removedNames).toEqual({});
});

it("respells an unreleased name", async () => {
  const workspace = await releasedWorkspace();
  await workspace.add("signin");
  await workspace.succeed("rename", "signin", "sign-in");
  expect((await workspace.icon("sign-in")).formerNames).toEqual([]);
});

it.each([
  ["sav", "keep", 'There is no icon "sav".'],
  ["edt", "keep", "Did you mean edit?"],
  ["save", "keep", '"save" has already been renamed to "store"'],
  ["edit", "edit", 'already called "edit"'],
  ["edit", "store", "is taken by icons/store.ts"],
  ["edit", "save", 'is a former name of "store"'],
  ["sign-out", "signout", "once case and separators are ignored"],
  ["edit", "Edit Text", "not kebab-case"],
])("refuses %s to %s", async (from, to, message) => {
  const workspace = await releasedWorkspace();
  await workspace.succeed("rename", "save", "store");
  expect((await workspace.fail("rename", from, to)).err).toContain(message);
});

describe("SVG files", () => {
  it("follow the name", async () => {
    const workspace = await releasedWorkspace();
    workspace.write("../../a.svg", bar(10));
    workspace.write("../../b.svg", bar(11));
    await workspace.succeed("add", "logo", "--svg", "a.svg", "--svg-filled", "b.svg", ...ABOUT);
    await workspace.succeed("rename", "logo", "brand");

    expect(workspace.read("icons/svg/brand.svg")).toBe(bar(10));
    expect(workspace.read("icons/svg/brand-filled.svg")).toBe(bar(11));
    expect(workspace.tree().filter((path) => /icons.svg.logo/.test(path))).toEqual([]);
  });

  it("stay when another definition uses them or their new name is taken", async () => {
    const workspace = await releasedWorkspace();
    workspace.write("icons/twin.ts", definition("save"));
    workspace.write("icons/svg/change.svg", bar(10));
    await workspace.succeed("rename", "save", "store");
    await workspace.succeed("rename", "edit", "change");

    expect(workspace.read("icons/store.ts")).toContain('"svg/save.svg"');
    expect(workspace.read("icons/change.ts")).toContain('"svg/edit.svg"');
    expect(workspace.read("icons/svg/change.svg")).toBe(bar(10));
  });
});

describe("definitions that were edited by hand", () => {
  const source = `// since: "0.1.0", formerNames: ["decoy"]
const icon = {
  regular: { svg: './svg/save.svg' },
  meaning: 'Not since: "1.0.0" and not svg/save.svg; für später.',
  category: "actions", keywords: [],
  formerNames: [
    "disk" // the first spelling
  ],
  "since": /* kept */ '1.0.0' // last
} as const
export { icon as default }
`;

  it.each([
    ["LF", Buffer.from(source)],
    ["a byte-order mark and CRLF", Buffer.from(`\uFEFF${source.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", Buffer.from(`\uFEFF${source}`, "utf16le")],
  ])("keep their comments when saved with %s", async (_, bytes) => {
    const workspace = await releasedWorkspace();
    workspace.write("icons/save.ts", bytes);
    await workspace.succeed("rename", "save", "store");

    expect(workspace.read("icons/store.ts")).toBe(`// since: "0.1.0", formerNames: ["decoy"]
const icon = {
  regular: { svg: "./svg/store.svg" },
  meaning: 'Not since: "1.0.0" and not svg/save.svg; für später.',
  category: "actions",
  keywords: [],
  formerNames: [
    "disk", // the first spelling
    "save",
  ],
  since: /* kept */ "1.1.0", // last
} as const;
export { icon as default };
`);
  });

  it("gain formerNames after a last property with a comment and no comma", async () => {
    const workspace = await releasedWorkspace();
    workspace.edit("icons/save.ts", '"1.0.0",', '"1.0.0" // last');
    await workspace.succeed("rename", "save", "store");
    expect(workspace.read("icons/store.ts")).toContain('// last\n  formerNames: ["save"],\n');
  });

  it.each([
    ['formerNames: "disk".split(",")', "formerNames is not written as a literal"],
    ['...{ formerNames: ["disk"] }', "formerNames come from elsewhere"],
    ['...{ since: "1.0.0" }', "overrides since"],
  ])("are left alone when they have %s", async (extra, message) => {
    const workspace = await releasedWorkspace();
    workspace.write("icons/save.ts", definition("save", extra));
    expect((await workspace.fail("rename", "save", "store")).err).toContain(message);
  });
});
