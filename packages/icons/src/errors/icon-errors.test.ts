import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import { contractVersion } from "../contract/index.js";
import { onIconError } from "./icon-errors.js";
import { reportUnknown } from "./report-unknown.js";

const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
afterEach(() => {
  warn.mockClear();
  vi.unstubAllEnvs();
});

it("warns once per name in development when nobody listens", () => {
  reportUnknown("hologram");
  reportUnknown("hologram");
  expect(warn.mock.calls).toHaveLength(1);
  expect(warn.mock.calls[0].join(" ")).toContain('"hologram" is not an icon name');
});

it("points to the parser only where it would help", () => {
  reportUnknown("SIGN_OUT");
  reportUnknown("sing-out");
  const [misspelt, missing] = warn.mock.calls.map((call) => call.join(" "));
  expect(misspelt).toContain("parseIconName()");
  expect(missing).toContain(`in contract ${contractVersion}.`);
  expect(missing).not.toContain("parseIconName()");
});

it("is silent in production", () => {
  vi.stubEnv("NODE_ENV", "production");
  reportUnknown("teleporter");
  expect(warn).not.toHaveBeenCalled();
});

it("tells listeners instead of warning, until each subscription ends", () => {
  const listener = vi.fn();
  const [stopFirst, stopSecond] = [onIconError(listener), onIconError(listener)];
  stopFirst();
  reportUnknown("first");
  expect(warn).not.toHaveBeenCalled();
  stopSecond();
  reportUnknown("second");
  expect(listener.mock.calls).toEqual([[{ name: "first", reason: "unknown" }]]);
});

it("reports a recurring name once, however many others pass", () => {
  const names = [];
  onTestFinished(onIconError(({ name }) => names.push(name)));
  for (let at = 0; at < 5000; at++) ["recurring", `passing-${at}`].forEach(reportUnknown);
  expect(names.filter((name) => name === "recurring")).toHaveLength(1);
});
