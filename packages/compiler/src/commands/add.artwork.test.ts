import { truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { importSvg } from "@icon-contract/svg/import-svg";
import { fixture, svg } from "@icon-contract/svg/test/artwork";
import { teamApp } from "../test/team.js";
import { ABOUT, bar, definition, emptyWorkspace } from "../test/workspace.js";

const NOTICES = "dist/THIRD-PARTY-NOTICES.md";

async function addFile(source, ...options) {
  const workspace = emptyWorkspace();
  workspace.write("../../art.svg", source);
  const { err } = await workspace.succeed("add", "art", "--svg", "art.svg", ...ABOUT, ...options);
  return { workspace, err, drawing: (await workspace.icon("art")).regular.drawing };
}

describe("--colors", () => {
  const logo = fixture("samples/one-colour-logo");

  it("says by default which colour was dropped, and names the option", async () => {
    const { err, drawing } = await addFile(logo);
    expect(err).toMatch(/^Warning: "art" .*#1db954 was dropped.*--colors original/);
    expect(drawing.multicolor).toBe(false);
  });

  it("says nothing of black or grey", async () => {
    expect((await addFile(fixture("samples/clip-path"))).err).toBe("");
  });

  it("is stored in the definition, from which each build takes it", async () => {
    const { workspace, err, drawing } = await addFile(logo, "--colors", "original");
    expect([err, drawing.shapes[0].attributes.fill]).toEqual(["", "#1db954"]);
    expect(workspace.read("dist/svg/art.svg")).toContain("#1db954");

    workspace.edit("icons/art.ts", 'colors: "original"', 'colors: "current"');
    await workspace.succeed("build");
    expect(workspace.read("dist/svg/art.svg")).not.toContain("#1db954");
  });

  it("warns when `current` merges colours", async () => {
    const { err, drawing } = await addFile(fixture("samples/gradient"), "--colors", "current");
    expect(err).toContain("had 3 colours");
    expect(drawing.multicolor).toBe(false);
  });

  it.each([
    [["x", "--svg", "a.svg", ...ABOUT, "--colors", "orignal"], "Did you mean original?"],
    [["delete", "--colors", "original"], "--colors needs artwork"],
    [["x", "--svg", "a.svg", ...ABOUT, "--from-filled", "a#B"], "--from-filled needs --from"],
  ])("refuses %j as wrong usage", async (args, message) => {
    const { code, err } = await emptyWorkspace().fail("add", ...args);
    expect([code, err]).toEqual([2, expect.stringContaining(message)]);
  });

  it.each([
    [definition("art", 'colors: "brand"'), /colors: .*"original"/],
    ['export default { colors: "original" };', /colors: .*it has neither/],
  ])("is checked in a definition", async (source, message) => {
    const workspace = emptyWorkspace();
    workspace.write("icons/delete.ts", source);
    expect((await workspace.fail("build")).err).toMatch(message);
  });
});

it("warns that a wordmark is 2.7 px high in a square icon", async () => {
  const { err } = await addFile(fixture("samples/wordmark"));
  expect(err).toContain("icons are square: at size 20 it is 2.7 px high");
});

it("refuses a huge file without reading it, in a command and in a build", async () => {
  const workspace = emptyWorkspace();
  workspace.write("icons/svg/huge.svg", bar(1));
  // Sparse, and larger than Node can read at once, so reading it first would fail in other words.
  truncateSync(join(workspace.root, "icons/svg/huge.svg"), 2 ** 31 + 1);
  const file = "packages/icons/icons/svg/huge.svg";
  const refusal = /huge\.svg: The file is over the limit of 5,000,000 bytes/;
  expect((await workspace.run("add", "huge", "--svg", file, ...ABOUT)).err).toMatch(refusal);
  workspace.write("icons/huge.ts", definition("huge"));
  expect((await workspace.run("build")).err).toMatch(refusal);
});

describe("React icons", () => {
  it.each([
    ["@phosphor-icons/react#RocketIcon", "@phosphor-icons/react#RocketIcon"],
    ["@heroicons/react/24/outline#StarIcon", "@heroicons/react/24/solid#StarIcon"],
    ["@radix-ui/react-icons#StarIcon", "@radix-ui/react-icons#StarFilledIcon"],
    ["@fluentui/react-icons#Star", "@fluentui/react-icons#Heart"],
    ["@fluentui/react-icons-mdl2#RocketIcon", "@iconify-json/mdi#rocket"],
  ])("takes %s, with %s as its filled drawing", async (from, filled) => {
    const workspace = emptyWorkspace();
    await workspace.succeed("add", "art", "--from", from, "--from-filled", filled, ...ABOUT);
    const icon = await workspace.icon("art");
    expect(icon.filled.drawing).not.toEqual(icon.regular.drawing);
    for (const [{ source }, reference] of [
      [icon.regular, from],
      [icon.filled, filled],
    ]) {
      const [module, name] = reference.split("#");
      expect(source.module ?? source.package).toContain(module);
      expect(source.export).toContain(name);
      expect(workspace.read(NOTICES)).toContain(`## ${source.package} `);
    }
  });

  it("takes a package that has only an `import` entry, and imports CSS", async () => {
    const workspace = emptyWorkspace();
    workspace.provider("modern", {
      "package.json": '{ "type": "module", "exports": { "import": "./index.js" } }',
      "index.js": `import "./index.css"; import { createElement as h } from "react";
        export const Bar = () => h("svg", { viewBox: "0 0 20 20" }, h("path", { d: "M1 4h9v12H1z" }));`,
      "index.css": "svg { flex: none }",
      "index.d.ts": "export declare function Bar(): null;",
    });
    await workspace.succeed("add", "art", "--from", "modern#Bar", ...ABOUT);
    expect((await workspace.icon("art")).regular.drawing).toEqual(importSvg(bar(9)));
  });
});

describe("Iconify sets", () => {
  const flag = '<path fill="currentColor" d="M0 0h8v4H0z"/>';
  const set = {
    prefix: "acme",
    width: 16,
    height: 10,
    icons: { flag: { body: flag }, spin: { body: `${flag}<animate/>` } },
    aliases: {
      banner: { parent: "flag" },
      "flag-right": { parent: "banner", hFlip: true },
      "flag-turned": { parent: "flag", rotate: 1 },
    },
  };
  const info = (spdx) => ({
    name: "Acme <b>\n# Icons",
    author: { name: "A. Painter", url: "https://example.com/a" },
    license: { title: spdx, spdx, url: "https://example.com/terms" },
  });

  function withSet(spdx = "MIT", icons = JSON.stringify(set)) {
    const workspace = emptyWorkspace();
    const files = { "icons.json": icons, "info.json": JSON.stringify(info(spdx)) };
    workspace.provider("@iconify-json/acme", files);
    return workspace;
  }
  const add = (glyph) => ["add", "art", "--from", `@iconify-json/acme#${glyph}`, ...ABOUT];

  it.each([
    ["flag", "M0 0h8v4H0z", "16 10"],
    ["acme:banner", "M0 0h8v4H0z", "16 10"],
    ["flag-right", "M16 0h-8v4h8z", "16 10"],
    ["flag-turned", "M10 0v8H6V0z", "10 16"],
  ])("draws %s", async (glyph, d, size) => {
    const workspace = withSet();
    expect((await workspace.succeed(...add(glyph))).err).toBe("");
    const expected = importSvg(svg(`<path d="${d}"/>`, `viewBox="0 0 ${size}"`));
    expect((await workspace.icon("art")).regular.drawing).toEqual(expected);
  });

  it("puts the author and the licence into the notices, as text", async () => {
    const workspace = withSet();
    await workspace.succeed(...add("flag"));
    expect(workspace.read(NOTICES)).toContain(
      "- Set: Acme \\<b> # Icons\n- Author: A. Painter (https://example.com/a)\n- Licence: MIT (https://example.com/terms)\n",
    );
  });

  it.each([
    ["CC-BY-4.0", "asks for credit where the artwork is used"],
    ["CC-BY-NC-4.0", "forbids commercial use"],
    ["GPL-3.0", "keeps the same licence"],
    ["Acme-EULA", "may ask for more than a notice"],
  ])("warns of %s", async (spdx, demand) => {
    const workspace = withSet(spdx);
    expect((await workspace.succeed(...add("flag"))).err).toMatch(RegExp(`${spdx}.*${demand}`));
    expect(workspace.read(NOTICES)).toContain(demand);
  });

  it.each([
    ["flga", "Did you mean flag"],
    ["constructor", 'has no glyph "constructor"'],
    ["spin", "<animate> is animation"],
    ["flag", "Install the set again", "{"],
    ["flag", "is not an Iconify set", "[]"],
  ])("refuses %s: %s", async (glyph, message, icons = undefined) => {
    expect((await withSet("MIT", icons).fail(...add(glyph))).err).toContain(message);
  });

  it("reads the package that holds every set", async () => {
    const workspace = emptyWorkspace();
    workspace.provider("@iconify/json", {
      "json/acme.json": JSON.stringify({ ...set, info: info("ISC") }),
    });
    const from = (glyph) => ["add", "art", "--from", `@iconify/json#${glyph}`, ...ABOUT];
    expect((await workspace.fail(...from("flag"))).err).toContain("Name the set too");
    expect((await workspace.fail(...from("acne:flag"))).err).toContain("Did you mean acme?");
    await workspace.succeed(...from("acme:flag"));
    expect(workspace.read(NOTICES)).toContain("- Author: A. Painter");
  });
});

it("takes --fluent from a version that has only its root entry", async () => {
  const app = await teamApp("none");
  const name = "@fluentui/react-icons";
  app.provider(name, {
    "package.json": JSON.stringify({
      name,
      version: "2.0.1",
      license: "MIT",
      exports: "./index.js",
    }),
    LICENSE: "MIT",
    "index.js": `const { createElement: h } = require("react");
      const glyph = (d) => () => h("svg", { viewBox: "0 0 20 20" }, h("path", { d }));
      exports.RocketRegular = glyph("M1 1h4v4H1Z");
      exports.RocketFilled = glyph("M1 1h9v9H1Z");`,
  });
  expect((await app.fail("add", "go", "--fluent", "Roket", ...ABOUT)).err).toContain("Rocket?");
  await app.succeed("add", "go", "--fluent", "Rocket", ...ABOUT);
  expect(app.read("icons/go.ts")).toContain(`{ RocketFilled, RocketRegular } from "${name}";`);
  expect(app.picture("go")).toContain("M1 1h4v4H1Z");
});

describe("--sizes", () => {
  const add = (...flags) => ["add", "bin", "--fluent", "Delete", ...flags, ...ABOUT];

  it("brings Fluent's drawing for each size", async () => {
    const workspace = emptyWorkspace();
    await workspace.succeed(...add("--sizes", "24, 16px"));
    const { regular, sizes } = await workspace.icon("bin");
    const exports = Object.values(sizes).flatMap((it) => [it.regular, it.filled]);
    expect([regular, ...exports].map(({ source }) => source.export).join(" ")).toBe(
      "DeleteRegular Delete16Regular Delete16Filled Delete24Regular Delete24Filled",
    );
  });

  it.each([
    [add("--sizes", "18"), /for size 18\. Its sizes are: .*16, 20, 24/],
    [add("--sizes", "small"), /--sizes takes pixels/],
    [["add", "bin", "--svg", "a.svg", "--sizes", "16", ...ABOUT], /--sizes needs --fluent/],
  ])("refuses %j", async (args, message) => {
    expect((await emptyWorkspace().fail(...args)).err).toMatch(message);
  });
});

it.each([
  ["{ small: { regular: art } }", "sizes.small: a size must be a whole number of pixels"],
  ["{ 16: {} }", "sizes.16: needs a regular or a filled drawing"],
  ['{ 16: { filled: { svg: "no.svg" } } }', "sizes.16.filled: no.svg"],
])("refuses a definition with sizes: %s", async (sizes, message) => {
  const workspace = emptyWorkspace();
  workspace.write("icons/a.svg", bar(1));
  workspace.write(
    "icons/a.ts",
    `const art = { svg: "a.svg" }; export default { regular: art, meaning: null, sizes: ${sizes} };`,
  );
  expect((await workspace.fail("build")).err).toContain(message);
});
