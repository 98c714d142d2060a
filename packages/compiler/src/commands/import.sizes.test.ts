import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { compileContract } from "../compile/compile-contract.js";
import { unusedArtwork } from "../definitions/unused-artwork.js";
import { ABOUT, bar, emptyWorkspace, releasedWorkspace } from "../test/workspace.js";

const CONFIG = "icon-contract.config.ts";
const NOTICES = "dist/THIRD-PARTY-NOTICES.md";
const line = (length, grid = 24, width = 2) =>
  `<svg viewBox="0 0 ${grid} ${grid}" fill="none"><path d="M2 8h${length}" stroke="#111" stroke-width="${width}" stroke-linecap="round"/></svg>`;

function withArt(files, workspace = emptyWorkspace()) {
  const put = (more) => {
    for (const [file, art] of Object.entries(more)) {
      workspace.write(`../../art/${file}`, typeof art === "number" ? bar(art) : art);
    }
  };
  put(files);
  const widthOf = (artwork) =>
    artwork && Number(/h(\d+)/.exec(workspace.read(`icons/${artwork.svg}`))[1]);
  const pair = ({ regular, filled }) => [regular, filled].map(widthOf).join("/").replace(/\/$/, "");
  /** The widths of the bars that draw a name, as "regular/filled", by size. */
  async function bars(name) {
    const icon = await workspace.icon(name);
    const sizes = Object.entries(icon.sizes ?? {}).map(([size, it]) => [size, pair(it)]);
    return { main: pair(icon), ...Object.fromEntries(sizes) };
  }
  const contract = () => compileContract(workspace.root);
  const run = async (...flags) => (await workspace.succeed("import", "art", ...flags)).out;
  return { ...workspace, put, bars, contract, import: run };
}

describe("sizes", () => {
  it("are one name, from file names and from folders", async () => {
    const art = withArt({
      "bell-16.svg": 1,
      "bell-24.svg": 2,
      "32/bell.svg": 3,
      "bell-fill-16.svg": 4,
      "bell-fill-12.svg": 5,
      "cat-16.svg": 6,
    });
    expect(await art.import()).toContain("Added 2 drafts: bell, cat");
    expect(await art.bars("bell")).toEqual({ main: "1/4", 12: "/5", 16: "1/4", 24: "2", 32: "3" });
    expect(await art.bars("cat")).toEqual({ main: "6" });
    expect(art.read("dist/svg/24/bell.svg")).toMatch(/^<svg [^>]*width="24".*h2/);
    expect(art.read("dist/sprite.svg")).toContain('<symbol id="bell--24"');

    const before = art.tree();
    expect(await art.import()).toBe("2 names unchanged.");
    expect(art.tree()).toEqual(before);
  });

  it("list a file with no size in its name under the size of its box", async () => {
    const art = withArt({ "bell.svg": 1, "bell-16.svg": 2 });
    await art.import();
    expect(await art.bars("bell")).toEqual({ main: "1", 16: "2", 20: "1" });
  });

  it("take one file for each, and pass over a copy of it", async () => {
    const art = withArt({ "a-16.svg": 1, "a-24.svg": 2, "24/a.svg": 2, "24px/a.svg": 3 });
    const { code, err } = await art.run("import", "art");
    expect(code).toBe(1);
    expect(err).toMatch(/^art.24px.a\.svg: Two files want the name "a".*24.a\.svg\.\nLeft out 1 /);
    expect(await art.bars("a")).toEqual({ main: "2", 16: "1", 24: "2" });
  });

  it("join a name that an earlier run made, also after a rename", async () => {
    const art = withArt({ "16/a.svg": 1 });
    await art.import();
    art.put({ "24/a.svg": 2 });
    await art.succeed("import", "art/24");
    await art.succeed("rename", "a", "first");
    art.put({ "16/a.svg": 11, "24/a.svg": 12, "20/a.svg": 13, "24/a-filled.svg": 14 });
    expect(await art.import()).toContain("Updated 1 name: first");
    expect(await art.bars("first")).toEqual({ main: "11/14", 16: "11", 20: "13", 24: "12/14" });
    expect(unusedArtwork(art.root, await art.contract())).toEqual([]);
  });

  it("stay when the main file leaves the folder, or a copy has been edited", async () => {
    const art = withArt({ "a-16.svg": 1, "a-24.svg": 2 });
    await art.import();
    art.remove("../../art/a-16.svg");
    expect(await art.import()).toBe("1 name unchanged.");
    art.write("icons/svg/24/a.svg", bar(9));
    art.put({ "a-24.svg": 12 });
    expect((await art.run("import", "art")).err).toContain("has been given other artwork");
    expect(await art.bars("a")).toEqual({ main: "1", 16: "1", 24: "9" });
  });

  it("of filled files stand in for the regular ones until those arrive", async () => {
    const art = withArt({ "a-filled-16.svg": 1, "a-filled-24.svg": 2, "a-filled-32.svg": 3 });
    await art.import();
    expect(await art.bars("a")).toEqual({ main: "1", 16: "1", 24: "2", 32: "3" });
    art.put({ "a-16.svg": 11, "a-24.svg": 12 });
    await art.import();
    expect(await art.bars("a")).toEqual({ main: "11/1", 16: "11/1", 24: "12/2", 32: "/3" });
    expect(unusedArtwork(art.root, await art.contract())).toEqual([]);
  });

  it("are each reported where the name is taken, and all replace it when told to", async () => {
    const art = withArt({ "save-16.svg": 11, "save-24.svg": 12 }, await releasedWorkspace());
    expect((await art.run("import", "art")).err.match(/is taken/g)).toHaveLength(2);
    await art.import("--replace");
    expect(await art.bars("save")).toEqual({ main: "11", 16: "11", 24: "12" });
  });
});

describe("a folder's canvas", () => {
  const files = { "a.svg": line(5), "b.svg": line(6) };
  const canvas = { grid: 24, stroke: { width: 2, cap: "round" } };

  it("goes to an empty contract, whose SVG files then stand alone on it", async () => {
    const art = withArt(files);
    expect(await art.import()).toContain("now has the files' canvas");
    expect((await art.contract()).canvas).toEqual(canvas);
    expect(art.read("dist/svg/a.svg")).toBe(
      '<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round"><path d="M2 8h5"/></svg>\n',
    );
  });

  it.each([
    [files, ["--no-canvas"]],
    [{ ...files, "c.svg": line(7, 16) }, []],
    [{ ...files, "c.svg": line(7, 24, 1) }, []],
    [{ "a.svg": line(5) }, []],
  ])("is not taken when declined, or when the files do not agree (%#)", async (more, flags) => {
    const art = withArt(more);
    await art.import(...flags);
    expect(art.has(CONFIG)).toBe(false);
  });

  it("goes to a released contract only on request, as a major step", async () => {
    const art = withArt(files, await releasedWorkspace());
    await art.import();
    expect([art.has(CONFIG), art.version()]).toEqual([false, "1.1.0"]);
    await art.import("--canvas");
    expect([(await art.contract()).canvas, art.version()]).toEqual([canvas, "2.0.0"]);
    art.put({ "c.svg": line(7, 16) });
    expect((await art.fail("import", "art", "--canvas")).err).toContain("do not agree");
  });
});

describe("a standard name", () => {
  it("stays a draft with an offer, which a flag then takes", async () => {
    const art = withArt({ "back.svg": 1, "zebra.svg": 2 });
    expect(await art.import()).toMatch(/\n {2}back: \w.* It mirrors .*\n.*--standard-meanings/);
    expect(await art.icon("back")).toMatchObject({ meaning: "", mirror: false });

    art.put({ "delete.svg": 3 });
    await art.import("--standard-meanings");
    const { icons } = await art.contract();
    expect(icons.map((it) => [it.name, it.meaning !== "", it.mirror, it.regular.svg])).toEqual([
      ["back", true, true, "svg/back.svg"],
      ["delete", true, false, "svg/delete.svg"],
      ["zebra", false, false, "svg/zebra.svg"],
    ]);
    expect(art.read("icons/back.ts")).not.toContain("draft");
  });
});

describe("a folder's licence", () => {
  it("is copied once, and reaches the package's notices", async () => {
    const art = withArt({ "license.svg": 1, "LICENSE.md": "\ufeffCredit Acme.\r\nAlways.\r\n" });
    expect(await art.import()).toMatch(/licence to .*icons.notices.art\.txt/);
    expect(art.read(NOTICES)).toContain("## art\n\nCredit Acme.\nAlways.\n\n##");
    expect(await art.import()).toBe("1 name unchanged.");
  });

  it("is that of the package which holds the folder, and never the app's own", async () => {
    const art = withArt({ "a.svg": 1, "../LICENSE": "The app's terms." });
    art.provider("@acme/set", { LICENSE: "The set's terms.", "build/svg/b.svg": bar(2) });
    await art.succeed("import", ".", "packages/node_modules/@acme/set/build/svg");
    expect(art.read(NOTICES)).toContain("## acme-set\n\nThe set's terms.");
    expect(art.read(NOTICES)).not.toContain("The app's terms.");
  });

  it("can be given by hand", async () => {
    const art = withArt({ "a.svg": 1, "../terms.txt": "Bought from Acme." });
    expect((await art.fail("import", "art", "--notice", "no.txt")).err).toContain("no file");
    await art.import("--notice", "terms.txt");
    expect(art.read(NOTICES)).toContain("Bought from Acme.");
  });
});

it.skipIf(process.platform === "win32")("refuses a named pipe and a link to itself", async () => {
  const art = withArt({ "a.svg": 1 });
  const folder = join(art.repository, "art");
  execFileSync("mkfifo", [join(folder, "pipe.svg")]);
  for (const name of ["loop.svg", "loop"]) symlinkSync(name, join(folder, name));

  expect((await art.fail("add", "b", "--svg", "art/pipe.svg", ...ABOUT)).err).toContain("a pipe");
  const { code, err } = await art.run("import", "art");
  expect(code).toBe(1);
  expect(err).toMatch(/loop\.svg: .*symbolic links.*\n.*pipe\.svg: this is a pipe.*\nLeft out 2 /);
  expect(await art.bars("a")).toEqual({ main: "1" });
});

it("lists the copies that no definition draws", async () => {
  const art = withArt({ "a-16.svg": 1, "a-24.svg": 2, "b.svg": 3 });
  await art.import();
  art.remove("icons/a.ts");
  expect(unusedArtwork(art.root, await art.contract())).toEqual([
    "icons/svg/24/a.svg",
    "icons/svg/a.svg",
  ]);
});
