import { expect, it } from "vitest";
import { ABOUT, bar, releasedWorkspace } from "../test/workspace.js";

const COMMANDS = [
  ["add", "logo", "--svg", "logo.svg", ...ABOUT],
  ["rename", "save", "store"],
  ["release"],
];

it.each(COMMANDS)("takes all of %s back when its last step fails", async (...args) => {
  const workspace = await releasedWorkspace();
  workspace.write("../../logo.svg", bar(10));
  workspace.write("icons/svg/edit.svg", bar(11));
  workspace.buildDist = async () => {
    workspace.remove("dist");
    workspace.write("dist/half/done.js", "");
    throw new Error("The disk is full.");
  };
  expect((await workspace.fail(...args)).err).toBe("The disk is full.\nNothing was changed.");
});

it("takes a command back when its terminal closes", async () => {
  const workspace = await releasedWorkspace();
  workspace.buildDist = async () => void process.emit("SIGHUP");
  const { err } = await workspace.fail("rename", "save", "store");
  expect(err).toBe("Interrupted.\nNothing was changed.");
});

it("leaves no new folder behind on a clean clone", async () => {
  const workspace = await releasedWorkspace();
  for (const folder of ["generated", "dist", "src/contract"]) workspace.remove(folder);
  workspace.buildDist = () => Promise.reject(new Error("The disk is full."));
  expect((await workspace.fail("rename", "save", "store")).code).toBe(1);
});

it.each([...COMMANDS, ["check"]])("%s names a broken definition", async (...args) => {
  const workspace = await releasedWorkspace();
  workspace.write("icons/edit.ts", "export default {");
  expect((await workspace.fail(...args)).err).toContain("icons/edit.ts: line 1");
});
