import { afterEach, expect, it, vi } from "vitest";
import { prepareEngine } from "../support/engines/engines.js";

const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
afterEach(() => warn.mockClear());

const missing = { install: () => "Install it." };
const broken = {
  install() {
    throw new Error("No network.");
  },
};

it("names an engine that it skips, and says why", () => {
  expect(prepareEngine("webkit", missing, "")).toBe("Skipped the tests in webkit. Install it.");
  expect(prepareEngine("firefox", broken, "false")).toMatch(/firefox.*No network/);
  expect(warn).toHaveBeenCalledTimes(2);
});

it("fails in CI rather than skip", () => {
  expect(() => prepareEngine("webkit", missing, "true")).toThrow("CI needs webkit. Install it.");
  expect(() => prepareEngine("firefox", broken, "1")).toThrow(/firefox.*No network/);
  expect(prepareEngine("firefox", { install: () => undefined }, "true")).toBeUndefined();
});
