import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { compileContract } from "../compile/compile-contract.js";
import { importSvg } from "@icon-contract/svg/import-svg";
import { fixture } from "@icon-contract/svg/test/artwork";
import { bar, emptyWorkspace, releasedWorkspace } from "../test/workspace.js";

function withArt(files, workspace = emptyWorkspace()) {
  const put = (more, folder = "art") => {
    for (const [file, art] of Object.entries(more)) {
      workspace.write(`../../${folder}/${file}`, typeof art === "number" ? bar(art) : art);
    }
  };
  put(files);
  const widths = new Map(
    Array.from({ length: 18 }, (_, at) => [JSON.stringify(importSvg(bar(at + 1))), at + 1]),
  );
  /** The width of the bar that draws each variant of each name. */
  async function bars() {
    const { icons } = await compileContract(workspace.root);
    return Object.fromEntries(
      icons.map(({ name, regular, filled }) => [
        name,
        [regular, filled ?? []].flat().map(({ drawing }) => widths.get(JSON.stringify(drawing))),
      ]),
    );
  }
  return { ...workspace, put, bars, self: workspace };
}

describe("the first run", () => {
  it("makes a draft of each file, with its filled variant", async () => {
    const workspace = withArt({
      "Arrow Left.svg": 1,
      "arrow-left-filled.svg": 2,
      "nav/ic_go_home_24.SVG": 3,
      "nav/ic_go_home_24_solid.svg": 4,
      "lone-filled.svg": 5,
      "notes.txt": "",
      "._Arrow Left.svg": "\0\x05",
      "__MACOSX/x.svg": "",
    });
    symlinkSync(
      join(workspace.repository, "art"),
      join(workspace.repository, "art/up"),
      "junction",
    );
    const { code, out, err } = await workspace.run("import", "art");

    expect([code, err]).toEqual([0, ""]);
    expect(out).toContain("Added 3 drafts: arrow-left, go-home, lone");
    expect(await workspace.bars()).toEqual({ "arrow-left": [1, 2], "go-home": [3, 4], lone: [5] });
    expect(workspace.read("icons/svg/arrow-left-filled.svg")).toBe(bar(2));
    expect(JSON.parse(workspace.read("dist/contract.json")).icons[0].draft).toBe(true);
    expect((await workspace.fail("release")).err).toContain("arrow-left");
  });

  it("reports each file that it cannot take, and goes on", async () => {
    const workspace = withArt(
      {
        "good.svg": 1,
        "good-filled.svg": fixture("samples/live-text"),
        "script.svg": fixture("samples/with-script"),
        "photo.svg": Buffer.from("\x89PNG", "latin1"),
        "huge.svg": bar(1).padEnd(5_000_001),
        "null.svg": 2,
        "стрелка.svg": 2,
        "Sign Out.svg": 9,
        "bell\x1b[2J.svg": "",
      },
      await releasedWorkspace(),
    );
    const { code, err } = await workspace.run("import", "art");

    expect(code).toBe(1);
    for (const line of [
      /good-filled\.svg: line 1: <text>/,
      /script\.svg: 2 problems/,
      /photo\.svg: The file is a PNG/,
      /huge\.svg: The file is over the limit/,
      /null\.svg: "null" is reserved/,
      /стрелка\.svg: Its name gives no icon name/,
      /Sign Out\.svg: "sign-out" is taken by icons\/sign-out\.ts/,
      /bell\\u001b\[2J\.svg: .*it is empty/,
      /Left out 8 files\.$/,
    ]) {
      expect(err).toMatch(line);
    }
    expect(await workspace.bars()).toEqual({ edit: [2], good: [1], save: [3], "sign-out": [4] });
    expect(workspace.version()).toBe("1.1.0");
  });

  it("says when two files want one name, and keeps to its choice", async () => {
    const workspace = withArt({ "ic_arrow_left_24px.svg": 1, "ic_arrow_left_24.svg": 2 });
    expect((await workspace.run("import", "art")).err).toMatch(
      /left_24px\.svg: Two files want the name "arrow-left".*left_24\.svg/,
    );
    workspace.put({ "Arrowleft.svg": 3 });
    expect((await workspace.run("import", "art")).err).toMatch(/Arrowleft\.svg: Two files/);
    expect(await workspace.bars()).toEqual({ "arrow-left": [2] });
  });

  it("reads sizes from folders, and pairs variants of one size", async () => {
    const workspace = withArt({
      "16/solid/bell.svg": 1,
      "20/solid/bell.svg": 2,
      "24/solid/bell.svg": 3,
      "24/outline/bell.svg": 4,
      "12px/cat.svg": 5,
      "20px/cat.svg": 6,
    });
    await workspace.run("import", "art");
    expect(await workspace.bars()).toEqual({ bell: [4, 3], cat: [6] });
  });

  it.each([
    ['<rect width="20" height="20" fill="white" fill-opacity=".01"/>', "#ffffff and #333333"],
    ['<rect width="20" height="20" fill="#fff"/>', "#ffffff and #333333"],
    ['<rect width="2" height="2" fill="#343434"/>', "#343434 and #333333"],
    ['<rect width="2" height="2" fill="red"/>', undefined],
  ])("says when only a second grey keeps art from following the text: %s", async (more, greys) => {
    const workspace = withArt({ "a.svg": bar(1).replace("<path", `${more}<path fill="#333"`) });
    const { err } = await workspace.run("import", "art");
    expect(/keeps its colours, (.*?),.*--colors current/.exec(err)?.[1]).toBe(greys);
  });

  it("leaves a standard name alone, unless told to replace its artwork", async () => {
    const workspace = withArt({ "Delete.svg": 7 });
    workspace.write("icon-contract.config.ts", 'export default { standard: ["delete"] };');
    expect((await workspace.run("import", "art")).err).toMatch(/the standard contract.*--replace/);
    const { meaning } = await workspace.icon("delete");

    await workspace.succeed("import", "art", "--replace");
    expect(await workspace.bars()).toEqual({ delete: [7] });
    expect((await workspace.icon("delete")).meaning).toBe(meaning);
  });

  it("overwrites no file that is already among the contract's", async () => {
    const workspace = withArt({ "logo.svg": 1 });
    workspace.write("icons/svg/logo.svg", bar(9));
    await workspace.run("import", "art");
    expect(workspace.read("icons/svg/logo.svg")).toBe(bar(9));
    expect(await workspace.bars()).toEqual({ logo: [1] });
  });

  it("reports its progress, and takes everything back when interrupted", async () => {
    const workspace = withArt({ "a.svg": 1, "b.svg": 2, "c.svg": 3 });
    const steps = [];
    workspace.self.progress = (...step) => {
      steps.push(step);
      if (step[1] === 2) process.emit("SIGINT");
    };
    expect((await workspace.fail("import", "art")).err).toContain("Interrupted");
    expect(steps).toContainEqual(["Importing files", 1, 3]);
  });

  it.each([
    [[], 2, "Give a folder"],
    [["art", "--colors", "none"], 2, "--colors takes"],
    [["absent"], 1, "There is no folder"],
    [["art"], 1, "There are no SVG files"],
  ])("refuses %j", async (args, code, message) => {
    const result = await withArt({ "a.png": "" }).fail("import", ...args);
    expect(result).toMatchObject({ code, err: expect.stringContaining(message) });
  });
});

describe("a later run", () => {
  async function imported(files) {
    const workspace = withArt(files);
    expect((await workspace.run("import", "art")).code).toBe(0);
    return workspace;
  }

  it("changes no file if nothing has changed but line ends", async () => {
    const workspace = await imported({ "a.svg": `${bar(1)}\n`, "b-solid.svg": 2 });
    workspace.put({ "a.svg": `${bar(1)}\r\n` });
    const before = workspace.tree();
    expect(await workspace.run("import", "art")).toEqual({
      code: 0,
      out: "2 names unchanged.",
      err: "",
    });
    expect(workspace.tree()).toEqual(before);
  });

  it("does not take the contract's own copies from a folder that holds the contract", async () => {
    const workspace = await imported({ "a.svg": 1 });
    expect(await workspace.run("import", ".")).toMatchObject({ code: 0, out: "1 name unchanged." });
  });

  it("takes in changed files and new variants, and keeps what was written since", async () => {
    const workspace = await imported({ "a.svg": 1, "b.svg": 2, "c-filled.svg": 3, "d.svg": 4 });
    workspace.edit("icons/b.ts", "meaning: null", 'meaning: "Stands for b."');
    workspace.put({ "a.svg": 11, "b-filled.svg": 12, "c.svg": 13, "e.svg": 5 });
    const { out } = await workspace.run("import", "art");

    expect(out).toMatch(/^Added 1 draft: e\nUpdated 3 names: a, b, c\n1 name unchanged/);
    expect(await workspace.bars()).toEqual({ a: [11], b: [2, 12], c: [13, 3], d: [4], e: [5] });
    expect((await workspace.icon("b")).meaning).toBe("Stands for b.");
  });

  it("follows a draft that was renamed, and a folder that has moved", async () => {
    const workspace = await imported({ "a.svg": 1, "b.svg": 2 });
    await workspace.run("rename", "a", "first");
    await workspace.run("rename", "b", "second");
    workspace.put({ "a.svg": 11, "a-filled.svg": 12 });
    expect((await workspace.run("import", "art")).code).toBe(0);
    workspace.put({ "b.svg": 2 }, "moved");
    expect((await workspace.run("import", "moved")).out).toBe("1 name unchanged.");
    expect(await workspace.bars()).toEqual({ first: [11, 12], second: [2] });
  });

  it("takes a changed file from a new download of the folder", async () => {
    const workspace = await imported({ "a.svg": 1, "b.svg": 2 });
    workspace.put({ "a.svg": 1, "b.svg": 12 }, "art (2)");
    expect((await workspace.run("import", "art (2)")).out).toMatch(/^Updated 1 name: b\n1 name/);
    expect(await workspace.bars()).toEqual({ a: [1], b: [12] });
  });

  it("overwrites neither an edited copy nor another folder's icon, unless told to", async () => {
    const workspace = await imported({ "a.svg": 1, "b.svg": 2 });
    workspace.write("icons/svg/a.svg", bar(9));
    expect((await workspace.run("import", "art")).code).toBe(0);
    workspace.put({ "a.svg": 11 });
    workspace.put({ "b.svg": 12 }, "other");
    const { err } = await workspace.run("import", "art/a.svg", "other");
    expect(err).toMatch(/"a" has been given other artwork[^]*"b" is taken by icons\/b\.ts/);
    expect(await workspace.bars()).toEqual({ a: [9], b: [2] });

    await workspace.run("import", "art/a.svg", "other", "--replace");
    expect(await workspace.bars()).toEqual({ a: [11], b: [12] });
  });

  it("keeps the colour that the first run said it dropped, when asked to", async () => {
    const workspace = withArt({ "logo.svg": fixture("samples/one-colour-logo") });
    expect((await workspace.run("import", "art")).err).toMatch(/"logo" .*--colors original/);
    expect((await workspace.run("import", "art", "--colors", "original")).out).toContain(
      "Updated 1",
    );
    await workspace.run("import", "art");
    expect(workspace.read("dist/svg/logo.svg")).toContain("#1db954");
  });

  it("says that its record is damaged, and does without a deleted one", async () => {
    const workspace = await imported({ "a.svg": 1, "a-filled.svg": 2, "b-solid.svg": 3 });
    const record = workspace.read("icons/imported.json");
    workspace.write("icons/imported.json", "<<<<<<< HEAD");
    expect((await workspace.fail("import", "art")).err).toContain(
      "Cannot read icons/imported.json",
    );
    workspace.remove("icons/imported.json");
    expect((await workspace.run("import", "art")).out).toBe("2 names unchanged.");
    expect(workspace.read("icons/imported.json")).toBe(record);
  });
});
