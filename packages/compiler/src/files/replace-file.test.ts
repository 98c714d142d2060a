import * as fs from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { watchingChanges } from "../test/faults.js";
import { project } from "../test/workspace.js";
import { replaceFile } from "./replace-file.js";
import { transact } from "./transaction.js";

function folderWithFile() {
  const folder = project("icons", {});
  folder.write("a.txt", "old");
  return { ...folder, path: (name: string) => join(folder.root, name) };
}

it.each([0o600, 0o755, 0o666])("keeps the mode %i", (mode) => {
  const { path, read } = folderWithFile();
  fs.chmodSync(path("a.txt"), mode);
  replaceFile(path("a.txt"), "new");
  expect([read("a.txt"), fs.statSync(path("a.txt")).mode & 0o777]).toEqual(["new", mode]);
});

it.each(["a.txt", "missing.txt"])("writes through a link to %s", (target) => {
  const { path, read } = folderWithFile();
  fs.symlinkSync(target, path("link"));
  replaceFile(path("link"), "new");
  expect([fs.readlinkSync(path("link")), read(target)]).toEqual([target, "new"]);
});

it("keeps a hard link, and the file is whole all the while", async () => {
  const { root, path, read } = folderWithFile();
  fs.linkSync(path("a.txt"), path("b.txt"));
  const seen = new Set();
  await watchingChanges(
    () => seen.add(read("a.txt")),
    async () => replaceFile(path("a.txt"), "newer"),
  );
  expect([...seen]).toEqual(["old", "newer"]);
  expect(fs.statSync(path("a.txt")).ino).toBe(fs.statSync(path("b.txt")).ino);
  expect(read("b.txt")).toBe("newer");
  expect(fs.readdirSync(root)).toEqual(["a.txt", "b.txt"]);
});

it("gives a removed file its mode back, and a removed link its target", async () => {
  const { root, path } = folderWithFile();
  fs.chmodSync(path("a.txt"), 0o700);
  fs.symlinkSync("a.txt", path("link"));
  const failing = transact(root, async (transaction) => {
    for (const name of ["link", "a.txt"]) transaction.remove(name);
    throw new Error("Stop.");
  });
  await expect(failing).rejects.toThrow("Stop.");
  expect(fs.readlinkSync(path("link"))).toBe("a.txt");
  expect(fs.statSync(path("a.txt")).mode & 0o777).toBe(0o700);
});
