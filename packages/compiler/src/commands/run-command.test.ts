import { expect, it } from "vitest";
import { version } from "../../package.json";
import { teamApp } from "../test/team.js";
import { ABOUT, emptyWorkspace } from "../test/workspace.js";

it.each([["--help"], ["-h"], ["help"], ["--", "--help"]])(
  "lists the commands for %s",
  async (...args) => {
    const { code, out } = await emptyWorkspace().run(...args);
    expect(code).toBe(0);
    expect(out).toMatch(/add .*\n +rename .*\n +check .*\n +release /);
  },
);

it.each(["add", "rename", "check", "release"])("explains %s without running it", async (name) => {
  const workspace = emptyWorkspace();
  const help = await workspace.run(name, "--help");
  expect(help).toMatchObject({
    code: 0,
    out: expect.stringContaining(`Usage: pnpm icons ${name}`),
  });
  expect(await workspace.run("help", name)).toEqual(help);
});

it("gives its version", async () => {
  expect(await emptyWorkspace().run("--version")).toEqual({ code: 0, out: version, err: "" });
});

it("names a team's definitions by their path from where it is run", async () => {
  const app = await teamApp();
  expect((await app.add("logo")).out).toContain('Added "logo" in icons/icons/logo.ts.');
});

const ADD = ["add", "x", "--fluent", "Add"];

it.each([
  [[], "Usage: pnpm icons <command>"],
  [["delete"], 'There is no command "delete"'],
  [["constructor"], 'There is no command "constructor"'],
  [["check", "--fix"], "Unknown option '--fix'"],
  [["release", "2.0.0"], "Unexpected argument '2.0.0'"],
  [["rename", "edit"], "Give the old name and the new name"],
  [["rename", "a", "b", "c"], "Give the old name and the new name"],
  [["add", "--fluent", "Add", ...ABOUT], "The name is missing"],
  [["add", "x", ...ABOUT], "exactly one of --fluent, --svg and --from"],
  [[...ADD, "--svg", "a.svg", ...ABOUT], "exactly one of --fluent, --svg and --from"],
  [[...ADD, "--svg-filled", "a.svg", ...ABOUT], "--svg-filled needs --svg"],
  [[...ADD, "--fluent", "Delete", ...ABOUT], "--fluent is given twice"],
  [[...ADD, "--category", "shapes"], "--meaning is missing"],
  [[...ADD, "--meaning", " ", "--category", "shapes"], "--meaning is blank"],
  [[...ADD, "--meaning", "Two", "words", "--category", "shapes"], "Put quotes round text"],
  [[...ADD, "--meaning", "Text."], "--category is missing. The categories are actions, "],
  [[...ADD, "--meaning", "Text.", "--category", "acton"], "Did you mean actions?"],
])("treats %j as wrong usage", async (args, message) => {
  const { code, err } = await emptyWorkspace().fail(...args);
  expect(code).toBe(2);
  expect(err).toContain(message);
  expect(err).toContain("Usage: pnpm icons");
});
