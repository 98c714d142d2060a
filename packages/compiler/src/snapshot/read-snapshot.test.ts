import { cpSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { ABOUT, emptyWorkspace, releasedWorkspace } from "../test/workspace.js";
import { compileContract } from "../compile/compile-contract.js";
import { generateFiles } from "../emit/generate.js";
import { drawingHash, SNAPSHOT_FILE } from "./snapshot.js";

// Forks have files like these. Never regenerate them: add a folder for a new format instead.
describe("a snapshot and definitions of format 1", () => {
  function formatOne() {
    const workspace = emptyWorkspace();
    cpSync(new URL("test/format-1", import.meta.url), workspace.root, { recursive: true });
    workspace.setVersion("2.0.0");
    return workspace;
  }

  it("still open, with no changes", async () => {
    expect(await formatOne().run("release")).toMatchObject({
      code: 0,
      out: expect.stringContaining("No changes since release 2.0.0"),
    });
  });

  it("still compile to all that contract.json had", async () => {
    const { root, read } = formatOne();
    const files = new Map(generateFiles(await compileContract(root)));
    expect(JSON.parse(files.get("dist/contract.json"))).toMatchObject(
      JSON.parse(read("contract.json")),
    );
  });

  it("still carry their history into the next release", async () => {
    const workspace = formatOne();
    const { err } = await workspace.fail("add", "fax", "--fluent", "Add", ...ABOUT);
    expect(err).toContain("was removed in 2.0.0");

    await workspace.succeed("rename", "next", "forward");
    await workspace.succeed("release");
    expect(workspace.snapshot()).toMatchObject({
      contractVersion: "2.1.0",
      formerNames: {
        onward: { since: "1.0.0", now: "forward" },
        next: { since: "1.1.0", now: "forward" },
      },
      removedNames: { fax: { removedIn: "2.0.0" } },
    });
  });
});

it("hashes what a drawing draws, not the order of its attributes", () => {
  const hash = (attributes) =>
    drawingHash({ shapes: [{ tag: "circle", attributes, children: [] }], multicolor: false });
  expect(hash({ r: "1", cx: "2" })).toBe(hash({ cx: "2", r: "1" }));
  expect(hash({ r: "1", cx: "2" })).not.toBe(hash({ r: "2", cx: "1" }));
});

it.each([
  [
    "a newer format",
    (text) => text.replace('"formatVersion": 1', '"formatVersion": 2'),
    "format 2",
  ],
  ["no format", (text) => text.replace("formatVersion", "x"), "damaged (formatVersion"],
  ["half of its text", (text) => text.slice(0, 200), "damaged"],
  ["nothing", () => "", "damaged"],
  ["null", () => "null", "damaged"],
  ["a merge conflict", (text) => `<<<<<<< HEAD\n${text}`, "merge conflict markers"],
  ["a wrong version", (text) => text.replace('"1.0.0"', '"one"'), "contractVersion: must be"],
  [
    "a former name of no icon",
    (text) => text.replace('Names": {}', 'Names": { "a": { "since": "1.0.0", "now": "b" } }'),
    "formerNames: each must stand for one of the icons",
  ],
])("refuses a snapshot with %s", async (_, damage, message) => {
  const workspace = await releasedWorkspace();
  workspace.write(SNAPSHOT_FILE, damage(workspace.read(SNAPSHOT_FILE)));
  for (const args of [["check"], ["release"], ["rename", "save", "store"]]) {
    const { err } = await workspace.fail(...args);
    expect(err).toContain(SNAPSHOT_FILE);
    expect(err).toContain(message);
  }
});

it.each(["utf8", "utf16le"] as const)("reads files saved as %s with a mark", async (encoding) => {
  const workspace = await releasedWorkspace();
  for (const file of [SNAPSHOT_FILE, "package.json"]) {
    const text = workspace.read(file).replaceAll("\n", "\r\n");
    workspace.write(file, Buffer.from(`\uFEFF${text}`, encoding));
  }
  await workspace.add("launch");
  expect(workspace.version()).toBe("1.1.0");
});
