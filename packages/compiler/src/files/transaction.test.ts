import { expect, it } from "vitest";
import { ABOUT, bar, releasedWorkspace } from "../test/workspace.js";

const COMMANDS = [
  ["add", "logo", "--svg", "logo.svg", ...ABOUT],
  ["rename", "save", "store"],
  ["release"],
];

/** Has `action` happen when a command has written all of the package's files, and gives a witness. */
function afterLastFile(workspace, action) {
  const seen = [];
  workspace.progress = (task, done, total) => {
    if (task !== "Writing files" || done < total) return;
    seen.push(JSON.parse(workspace.read("dist/contract.json")).contractVersion);
    action();
  };
  return seen;
}

function fillDisk() {
  throw Object.assign(new Error("The disk is full."), { code: "ENOSPC", syscall: "write" });
}

it.each(COMMANDS)("takes all of %s back when its last step fails", async (...args) => {
  const workspace = await releasedWorkspace();
  workspace.write("../../logo.svg", bar(10));
  workspace.write("icons/svg/edit.svg", bar(11));
  const written = afterLastFile(workspace, fillDisk);
  expect((await workspace.fail(...args)).err).toBe("The disk is full.\nNothing was changed.");
  expect(written).toEqual([args[0] === "release" ? "1.0.1" : "1.1.0"]);
});

it("takes a command back when its terminal closes", async () => {
  const workspace = await releasedWorkspace();
  afterLastFile(workspace, () => process.emit("SIGHUP"));
  const { err } = await workspace.fail("rename", "save", "store");
  expect(err).toBe("Interrupted.\nNothing was changed.");
});

it("leaves no new folder behind on a clean clone", async () => {
  const workspace = await releasedWorkspace();
  workspace.remove("dist");
  const written = afterLastFile(workspace, fillDisk);
  expect(await workspace.fail("rename", "save", "store")).toEqual({
    code: 1,
    out: "",
    err: "The disk is full.\nNothing was changed.",
  });
  expect(written).toEqual(["1.1.0"]);
  expect(workspace.has("dist")).toBe(false);
});

it("names a file that cannot be written", async () => {
  const workspace = await releasedWorkspace();
  workspace.write("dist/svg/store.svg/in-the-way.txt", "");
  const { err } = await workspace.fail("rename", "save", "store");
  expect(err).toMatch(/^Cannot write .*store\.svg: EISDIR.*\nNothing was changed\.$/);
});

it("takes a command back on an unexpected error, which keeps its stack", async () => {
  const workspace = await releasedWorkspace();
  const before = workspace.tree();
  const bug = new TypeError("x is not a function");
  afterLastFile(workspace, () => {
    throw bug;
  });
  await expect(workspace.run("rename", "save", "store")).rejects.toBe(bug);
  expect(workspace.tree()).toEqual(before);
});

it.each([...COMMANDS, ["check"], ["build"]])("%s names a broken definition", async (...args) => {
  const workspace = await releasedWorkspace();
  workspace.write("icons/edit.ts", "export default {");
  expect((await workspace.fail(...args)).err).toContain("icons/edit.ts: line 1");
});
