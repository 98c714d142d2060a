import { afterEach, expect, it, vi } from "vitest";
import { processTerminal } from "./process-terminal.js";

afterEach(() => void vi.restoreAllMocks());

it("shows progress in a log only once work is long, and then every two seconds", () => {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const now = vi.spyOn(performance, "now");
  const { progress } = processTerminal(".");
  for (const time of [0, 900, 1100, 2000, 3200]) {
    now.mockReturnValue(time);
    progress("Compiling", time, 5000);
  }
  expect(write.mock.calls).toEqual([
    ["Compiling: 1,100 of 5,000\n"],
    ["Compiling: 3,200 of 5,000\n"],
  ]);
});
