import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { fitsAttribute, sizeLength } from "./size-length.js";

const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
beforeEach(() => vi.stubGlobal("CSS", { supports: (_, value) => value === "var(--side)" }));
afterEach(() => {
  warn.mockClear();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

it.each([0, 17.5, "24", ".5rem", "1.25em", "50%"])("puts %j in an attribute", (size) => {
  expect([sizeLength(size), fitsAttribute(size)]).toEqual([size, true]);
});

it.each([undefined, null, "", NaN, false])("takes %s as the default", (size) => {
  expect(sizeLength(size)).toBe("1em");
});

it("leaves other lengths to a style, without a warning", () => {
  expect(fitsAttribute("var(--side)")).toBe(false);
  expect(warn).not.toHaveBeenCalled();
});

it.each(["xs", "3xl", "20 px", -1])("warns once of %j, and lists the steps", (size) => {
  expect([fitsAttribute(size), fitsAttribute(size)]).toEqual([false, false]);
  expect(warn).toHaveBeenCalledOnce();
  expect(warn.mock.calls[0]).toContain("sm, md, lg, xl, 2xl");
});

it("is silent in production", () => {
  vi.stubEnv("NODE_ENV", "production");
  expect(fitsAttribute("tiny")).toBe(false);
  expect(warn).not.toHaveBeenCalled();
});
