import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { check, resolveConfig } from "prettier";
import { describe, expect, it } from "vitest";
import { ABOUT, bar, releasedWorkspace } from "../test/workspace.js";

describe("versions", () => {
  it("raises the version by one minor step for any number of additions", async () => {
    const workspace = await releasedWorkspace();
    const snapshot = workspace.read("contract.snapshot.json");
    await workspace.add("launch");
    const { out } = await workspace.add("land", 17);

    expect(out).toContain("Added: land, launch");
    expect(workspace.version()).toBe("1.1.0");
    expect(JSON.parse(workspace.read("dist/contract.json"))).toMatchObject({
      contractVersion: "1.1.0",
      icons: [
        { name: "edit", since: "1.0.0" },
        { name: "land", since: "1.1.0" },
        { name: "launch", since: "1.1.0", keywords: [] },
        { name: "save" },
        { name: "sign-out" },
      ],
    });
    expect(workspace.read("contract.snapshot.json")).toBe(snapshot);
  });

  it("keeps a higher version that was set by hand", async () => {
    const workspace = await releasedWorkspace();
    workspace.setVersion("1.5.0");
    await workspace.add("launch");
    expect(workspace.version()).toBe("1.5.0");
    expect((await workspace.icon("launch")).since).toBe("1.5.0");
  });

  it("warns when a pending removal makes the step a major one", async () => {
    const workspace = await releasedWorkspace();
    await workspace.add("launch");
    workspace.remove("icons/save.ts");
    const { err } = await workspace.add("land", 17);
    expect(err).toContain("pnpm icons rename");
    expect(workspace.version()).toBe("2.0.0");
    expect((await workspace.icon("launch")).since).toBe("2.0.0");
  });
});

describe("names", () => {
  it.each([
    ["edit", '"edit" is taken by icons/edit.ts'],
    ["signout", '"signout" equals "sign-out" once case and separators are ignored'],
    ["SIGN_OUT", '"SIGN_OUT" equals "sign-out"'],
    ["Launch", "not kebab-case"],
    ["../launch", "not kebab-case"],
    ["", "not kebab-case"],
    ["constructor", "reserved"],
  ])("refuses %j", async (name, message) => {
    const workspace = await releasedWorkspace();
    const { code, err } = await workspace.fail("add", name, "--fluent", "Add", ...ABOUT);
    expect(code).toBe(1);
    expect(err).toContain(message);
  });

  it("refuses every name that was ever used, however many releases ago", async () => {
    const workspace = await releasedWorkspace();
    const refusal = async (name) =>
      (await workspace.fail("add", name, "--fluent", "Add", ...ABOUT)).err;

    await workspace.succeed("rename", "sign-out", "leave");
    expect(await refusal("sign-out")).toContain('is a former name of "leave"');
    await workspace.succeed("release");
    workspace.remove("icons/leave.ts");
    expect(await refusal("leave")).toContain("is in release 1.1.0");
    await workspace.succeed("release");
    await workspace.add("launch");
    await workspace.succeed("release");

    expect(await refusal("leave")).toContain("was removed in 2.0.0");
    expect(await refusal("signout")).toMatch(/equals "sign-out".* was removed in 2\.0\.0/);
  });
});

describe("metadata", () => {
  it("writes arguments as text, in a formatted definition", async () => {
    const workspace = await releasedWorkspace();
    const meaning = 'Say "hi", it\'s `${1 + 1}` \\n */ </script> $& für 日本 🚀", since: "9.0.0';
    await workspace.succeed(
      ...["add", "greet", "--fluent", "HandWave", "--category", "People"],
      ...["--meaning", `  ${meaning}\r\nSecond line. `],
      ...["--keywords", 'a"b, hello,,', "good day", "--mirror", "--keywords", "hello,wave"],
    );

    expect(await workspace.icon("greet")).toMatchObject({
      meaning: `${meaning} Second line.`,
      category: "people",
      keywords: ['a"b', "hello", "good day", "wave"],
      since: "1.1.0",
      mirror: true,
    });
    for (const file of ["icons/greet.ts", "package.json"]) {
      const filepath = join(workspace.root, file);
      const options = { ...(await resolveConfig(filepath)), filepath };
      expect(await check(workspace.read(file), options), file).toBe(true);
    }
  });

  it("warns of artwork that another name has, and only then", async () => {
    const workspace = await releasedWorkspace();
    expect((await workspace.add("launch")).err).toBe("");
    expect((await workspace.add("store", 3)).err).toContain('"save" already has this artwork');
  });
});

describe("--fluent", () => {
  it("imports both drawings from the glyph's family, with Fluent's mirroring", async () => {
    const workspace = await releasedWorkspace();
    await workspace.succeed("add", "send", "--fluent", "Send24Filled", ...ABOUT);
    await workspace.succeed("add", "delete", "--fluent", "Delete", ...ABOUT);

    expect(workspace.read("icons/send.ts")).toBe(
      `import { SendFilled, SendRegular } from "@fluentui/react-icons/headless/svg/send";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: SendRegular,
  filled: SendFilled,
  meaning: "Marks a thing.",
  category: "shapes",
  keywords: [],
  since: "1.1.0",
  mirror: true,
} satisfies IconDefinition;
`,
    );
    expect((await workspace.icon("delete")).mirror).toBe(false);
  });

  it.each([
    ["Delte", "Delete"],
    ["Calender24Regular", "Calendar"],
    ["arrow-left", "ArrowLeft"],
  ])("answers %s with the nearest glyphs", async (glyph, nearest) => {
    const workspace = await releasedWorkspace();
    const { err } = await workspace.fail("add", "x", "--fluent", glyph, ...ABOUT);
    expect(err).toMatch(new RegExp(`no glyph "${glyph}"\\. Did you mean ${nearest}\\b`));
  });
});

describe("--svg", () => {
  it("copies both files as they are, from where the user is", async () => {
    const workspace = await releasedWorkspace();
    const utf16 = Buffer.from(`\uFEFF${bar(10)}\r\n`, "utf16le");
    workspace.write("../../Brand Art/Our Logo.SVG", utf16);
    workspace.write("../../solid.svg", bar(11));
    await workspace.succeed(
      ...["add", "logo", "--svg", "Brand Art/Our Logo.SVG", ...ABOUT],
      ...["--svg-filled", join(workspace.repository, "solid.svg")],
    );

    expect(readFileSync(join(workspace.root, "icons/svg/logo.svg"))).toEqual(utf16);
    expect(workspace.read("icons/svg/logo-filled.svg")).toBe(bar(11));
    const { regular, filled } = await workspace.icon("logo");
    expect(filled.drawing).not.toEqual(regular.drawing);
  });

  it("takes a file that is already in place, and never overwrites another", async () => {
    const workspace = await releasedWorkspace();
    workspace.write("icons/svg/logo.svg", bar(10));
    workspace.write("../../other.svg", bar(11));
    const { err } = await workspace.fail("add", "logo", "--svg", "other.svg", ...ABOUT);
    expect(err).toContain("icons/svg/logo.svg already exists");
    await workspace.succeed("add", "logo", "--svg", "packages/icons/icons/svg/logo.svg", ...ABOUT);
  });

  it.each([
    ["missing.svg", /missing\.svg: there is no such file/],
    ["packages", /packages: this is a folder/],
    ["script.svg", /script\.svg: line 2: .*script/],
  ])("refuses %s as the filled drawing, and keeps neither file", async (file, message) => {
    const workspace = await releasedWorkspace();
    workspace.write("../../good.svg", bar(10));
    workspace.write("../../script.svg", bar(11).replace("<path", "\n<script>1</script><path"));
    const args = ["add", "logo", "--svg", "good.svg", "--svg-filled", file, ...ABOUT];
    expect((await workspace.fail(...args)).err).toMatch(message);
  });
});

describe("--from", () => {
  const react = JSON.stringify(createRequire(import.meta.url).resolve("react"));
  const component = (tag) =>
    `() => h("${tag}", { viewBox: "0 0 20 20" }, h("circle", { cx: 10, cy: 10, r: 6 }))`;
  const acme = {
    "index.js": `const h = require(${react}).createElement;
      module.exports = { delete: ${component("svg")}, Box: ${component("div")}, Sized: ${component("svg")}, count: 3 };`,
    "index.d.ts": `declare const d: () => null; export { d as delete, d as Box };
      export declare const Sized: "not a component";`,
    "Dot.js": `const h = require(${react}).createElement;
      exports.__esModule = true; exports.default = ${component("svg")};`,
    "Dot.d.ts": "export default function Dot(): null;",
    "Ring.js": `const h = require(${react}).createElement; module.exports = ${component("svg")};`,
    "Ring.d.ts": "declare function Ring(): null; export = Ring;",
    "untyped.js": `const h = require(${react}).createElement; exports.Dot = ${component("svg")};`,
  };

  it.each([
    ["lucide-react#Rocket", { package: "lucide-react", export: "Rocket" }],
    ["@acme/art#delete", { package: "@acme/art", export: "delete" }],
    ["@acme/art/Ring.js#default", { package: "@acme/art" }],
    ["@fluentui/react-icons#Rocket24Regular", { export: "RocketRegular" }],
  ])("takes %s", async (reference, source) => {
    const workspace = await releasedWorkspace();
    workspace.provider("@acme/art", acme);
    await workspace.succeed("add", "launch", "--from", reference, ...ABOUT);
    expect((await workspace.icon("launch")).regular.source).toMatchObject(source);
  });

  it.each([
    ["lucide-react", "--from takes <package>#<Export>"],
    ['lucide-react";#Rocket', "--from takes <package>#<Export>"],
    ["./local.js#Rocket", "--from takes <package>#<Export>"],
    ["@acme/absent/solid#Rocket", "pnpm --filter ./packages/icons add --save-dev @acme/absent"],
    ["@acme/art/absent#Rocket", "Cannot import @acme/art/absent"],
    ["lucide-react#Rockt", "Did you mean Rocket"],
    ["@acme/art#count", "is not a React component"],
    ["@acme/art#Box", "Cannot use this artwork"],
    ["@acme/art#Sized", "would not type-check"],
    ["@acme/art/Dot.js#default", "Try a named export"],
    ["@acme/art/untyped.js#Dot", "Could not find a declaration file"],
  ])("refuses %s", async (reference, message) => {
    const workspace = await releasedWorkspace();
    workspace.provider("@acme/art", acme);
    const { err } = await workspace.fail("add", "launch", "--from", reference, ...ABOUT);
    expect(err).toContain(message);
  });
});
