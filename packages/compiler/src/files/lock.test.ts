import { spawn } from "node:child_process";
import { once } from "node:events";
import { utimesSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { withNotices } from "../messages/notices.js";
import { project } from "../test/workspace.js";
import { LOCK_FILE, recover, withLock } from "./lock.js";

function lockedBy(holder, ...steps) {
  const folder = project("icons", {});
  const lines = [{ host: hostname(), purpose: "edit", ...holder }, ...steps];
  folder.write(LOCK_FILE, lines.map((line) => JSON.stringify(line)).join("\n"));
  return folder;
}

it.each([
  ["the new process's own pid", { pid: process.pid }],
  ["another machine's name", { pid: process.ppid, host: "builder" }],
  ["nonsense", { pid: "none" }],
  ...(process.platform === "linux"
    ? [["a pid that another process has been given since", { pid: process.ppid, started: "-1" }]]
    : []),
])("takes over an old lock that holds %s", async (_, holder) => {
  const { root, has } = lockedBy(holder);
  expect(await withLock(root, "edit", async () => "done")).toBe("done");
  expect(has(LOCK_FILE)).toBe(false);
});

it("says that it is waiting, and goes on when the other process ends", async () => {
  const other = spawn(process.execPath, ["-e", "process.stdin.resume()"]);
  onTestFinished(() => void other.kill());
  await once(other, "spawn");
  const { root } = lockedBy({ pid: other.pid });
  const notices = [];
  const hear = (notice) => (notices.push(notice), other.kill());
  await withNotices(hear, () => withLock(root, "build", async () => {}));
  expect(notices).toEqual([expect.stringContaining(`in process ${other.pid}. Waiting`)]);
});

it("undoes another machine's change only once that has stopped writing", () => {
  const { root, has } = lockedBy(
    { pid: 1, host: "container" },
    { file: "a", before: { base64: "", mode: 0o100644 } },
  );
  recover(root);
  expect(has("a")).toBe(false);
  utimesSync(join(root, LOCK_FILE), 0, 0);
  recover(root);
  expect([has("a"), has(LOCK_FILE)]).toEqual([true, false]);
});

it("lets one command in at a time", async () => {
  const { root } = lockedBy({ pid: process.pid });
  const events = [];
  const work = async () => {
    events.push("in");
    await new Promise((resolve) => setTimeout(resolve, 20));
    events.push("out");
  };
  await Promise.all([1, 2, 3].map(() => withLock(root, "build", work)));
  expect(events.join(" ")).toBe("in out in out in out");
});
