import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { appWithDrafts, drawing } from "./test/drafts.js";
import { CONFIG } from "../test/team.js";
import { bar, definition, releasedWorkspace } from "../test/workspace.js";

const toolbar = (name: string, spelling = name) => `import "@acme/icons/eager/${name}";
import { Icon, iconComponent, preload, type IconName } from "@acme/icons";
import { Button } from "./button";

// Für "später"
const typed: IconName = '${name}';
const list: IconName[] = ["edit", "${name}"];
export const Glyph = iconComponent("${name}");
preload(["${spelling}"]);
export const bar = (on: boolean) => (
  <Button icon="${name}" kind="blob">
    <Icon name={on ? "${name}" : "edit"} />
    <input name="blob" />
  </Button>
);
`;

const BUTTON = `import { Icon, type IconName } from "@acme/icons";
export function Button({ icon }: { icon: IconName; kind: string; children: unknown }) {
  return <Icon name={icon} />;
}`;

describe("--code", () => {
  it("rewrites each kind of use of a draft, and no other string", async () => {
    const app = await appWithDrafts(["blob"]);
    app.writeCode("src/button.tsx", BUTTON);
    app.writeCode("src/toolbar.tsx", toolbar("blob", "BLOB"));
    const { out } = await app.succeed("rename", "blob", "paint-drop", "--code", "src");

    expect(app.code("src/toolbar.tsx")).toBe(toolbar("paint-drop"));
    expect(out).toContain("Rewrote 7 uses in 1 file.");
    expect(out).toMatch(
      /2 other strings with the same text.*\n.*toolbar.tsx:11 .*\n.*toolbar.tsx:13 /,
    );
  });

  it("keeps a file's encoding and line ends", async () => {
    const app = await appWithDrafts([]);
    const saved = (name) =>
      Buffer.from(`\uFEFF// é😀\n${drawing(name)}`.replaceAll("\n", "\r\n"), "utf16le");
    app.writeCode("src/a.jsx", saved("save"));
    await app.succeed("rename", "save", "keep", "--code", "src/a.jsx");
    expect(app.bytes("src/a.jsx")).toEqual(saved("keep"));
  });

  it("lists what it cannot or may not rewrite", async () => {
    const app = await appWithDrafts(["blob"]);
    const files = {
      "src/shared.jsx": `${drawing()}const KIND = "blob";\nsend(KIND, <Icon name={KIND} />);`,
      "src/broken.jsx": `${drawing("blob")}const = ;`,
      "vendor/linked.jsx": drawing("blob"),
      "stories/a.jsx": drawing("blob"),
    };
    for (const [path, text] of Object.entries(files)) app.writeCode(path, text);
    symlinkSync(join(app.repository, "vendor/linked.jsx"), join(app.repository, "src/linked.jsx"));
    const { out } = await app.succeed("rename", "blob", "drop", "--code", "src");

    for (const [path, text] of Object.entries(files)) expect(app.code(path)).toBe(text);
    expect(out).toContain('src/shared.jsx:4  "blob" (other code reads this string too)');
    expect(out).toContain('src/broken.jsx:3  "blob" (the file does not parse');
    expect(out).toContain('src/linked.jsx:3  "blob" (the file is a link');
    expect(out).toContain('stories/a.jsx:3  "blob"');
  });

  it("changes neither code nor contract when either cannot be done", async () => {
    const app = await appWithDrafts(["blob"]);
    app.writeCode("src/a.jsx", drawing("blob"));
    expect((await app.fail("rename", "blob", "drop", "--code", "scr")).err).toContain(
      "There is no file or folder",
    );
    app.write("icons/twin.ts", 'export { default } from "./blob.js";');
    expect((await app.fail("rename", "blob", "drop", "--code", "src")).err).toContain(
      "Nothing was changed",
    );
  });
});

it("says which uses of a draft it leaves behind without --code", async () => {
  const app = await appWithDrafts(["blob"]);
  app.writeCode("src/a.jsx", drawing("edit", "blob"));
  const { out } = await app.succeed("rename", "blob", "drop");
  expect(out).toContain('1 use left behind, to change by hand:\n  src/a.jsx:4  "blob"');
  expect(app.code("src/a.jsx")).toBe(drawing("edit", "blob"));
});

it("takes subsets, translations and drawings per size along", async () => {
  const app = await appWithDrafts(["blob"]);
  app.edit(CONFIG, "categories: []", 'subsets: { project: ["blob", "edit"] }');
  app.write("translations/de.json", '{ "blob": { "label": "Klecks" } }');
  app.write("icons/svg/16/blob.svg", bar(3));
  app.edit(
    "icons/blob.ts",
    "regular:",
    'sizes: { 16: { regular: { svg: "svg/16/blob.svg" } } }, regular:',
  );
  await app.succeed("rename", "blob", "drop");

  expect(app.manifest().subsets).toEqual({ project: ["drop", "edit"] });
  expect(JSON.parse(app.read("translations/de.json"))).toEqual({ drop: { label: "Klecks" } });
  expect(app.read("icons/svg/16/drop.svg")).toBe(bar(3));
});

describe("--merge", () => {
  it("keeps every stored name of the merged icon drawing, for a minor step", async () => {
    const workspace = await releasedWorkspace();
    workspace.write("icons/save.ts", definition("save", 'formerNames: ["disk"]'));
    await workspace.succeed("release");
    const picture = workspace.read("dist/svg/edit.svg");
    expect((await workspace.fail("rename", "save", "edit")).err).toContain("add --merge");
    const { out } = await workspace.succeed("rename", "save", "edit", "--merge");

    expect(out).not.toContain("breaking");
    expect(workspace.version()).toBe("1.2.0");
    expect((await workspace.icon("edit")).formerNames).toEqual(["save", "disk"]);
    expect(workspace.read("dist/svg/save.svg")).toBe(picture);
    expect(["icons/save.ts", "icons/svg/save.svg"].filter(workspace.has)).toEqual([]);
  });

  it("leaves no trace of a draft, and joins standard names", async () => {
    const app = await appWithDrafts(["blob"], ["edit", "save"]);
    app.writeCode("src/a.jsx", drawing("blob", "save"));
    await app.succeed("rename", "blob", "edit", "--merge", "--code", "src");
    await app.succeed("rename", "save", "edit", "--merge", "--code", "src");
    expect(app.names()).toEqual(["edit save"]);
    expect(app.code("src/a.jsx")).toBe(drawing("edit", "edit"));
  });

  it("leaves and lists a key or a case that would hide another", async () => {
    const app = await appWithDrafts(["blob"], ["edit", "save"]);
    const code = (alone) => `import type { IconName } from "@acme/icons";
export const both: Partial<Record<IconName, number>> = { edit: 1, save: 2 };
export const one: Partial<Record<IconName, number>> = { ${alone}: 2, blob: 3 };
export function weigh(name: IconName) {
  switch (name) {
    case "save": return 2;
    case "edit": return 1;
  }
}
`;
    app.writeCode("src/a.ts", code("save"));
    const { out } = await app.succeed("rename", "save", "edit", "--merge", "--code", "src");
    expect(app.code("src/a.ts")).toBe(code("edit"));
    expect(out.match(/a\.ts:\d.*/g)).toEqual([
      'a.ts:2  "save" (the merged name is beside it already)',
      'a.ts:6  "save" (the merged name is beside it already)',
    ]);
  });

  it("needs an icon to merge into", async () => {
    const workspace = await releasedWorkspace();
    expect((await workspace.fail("rename", "save", "edt", "--merge")).err).toContain(
      "Did you mean edit?",
    );
  });
});
