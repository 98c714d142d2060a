import { afterEach, expect, it, vi } from "vitest";
import { notifyTogether } from "./notify-together.js";

afterEach(() => vi.unstubAllGlobals());

it("calls the watchers of a burst in one task, and settles after them", async () => {
  const calls = [];
  const first = () => {
    calls.push("first");
    queueMicrotask(() => calls.push("commit"));
  };
  void notifyTogether(new Set([first]));
  await Promise.resolve();
  await notifyTogether(new Set([() => calls.push("second")]));
  expect(calls).toEqual(["first", "second", "commit"]);

  await notifyTogether(new Set([() => calls.push("later")]));
  expect(calls.slice(3)).toEqual(["later"]);
});

it("skips a watcher that left in the meantime", async () => {
  const watcher = vi.fn();
  const watchers = new Set([watcher]);
  const told = notifyTogether(watchers);
  watchers.clear();
  await told;
  expect(watcher).not.toHaveBeenCalled();
});

it("calls at once where there are no message channels", () => {
  vi.stubGlobal("MessageChannel", undefined);
  const watcher = vi.fn();
  void notifyTogether(new Set([watcher]));
  expect(watcher).toHaveBeenCalledOnce();
});
