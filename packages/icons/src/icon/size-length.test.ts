import { afterEach, expect, it, vi } from "vitest";
import { sizeLength } from "./size-length.js";

const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
afterEach(() => {
  warn.mockClear();
  vi.unstubAllEnvs();
});

it.each([0, 17.5, "24", ".5rem", "1.25EM", "50%", "12pt", "1lh", "4dvh", "2cqmin", "var(--side)"])(
  "keeps the length %j",
  (size) => {
    expect(sizeLength(size)).toBe(size);
    expect(warn).not.toHaveBeenCalled();
  },
);

it.each([undefined, null, ""])("takes %j as the default", (size) => {
  expect(sizeLength(size)).toBe("1em");
  expect(warn).not.toHaveBeenCalled();
});

it.each(["xs", "3xl", "large", "20 px", "-4px", "auto", -1, NaN, Infinity, false, {}])(
  "gives %s the default, and one warning that lists the steps",
  (size) => {
    expect([sizeLength(size), sizeLength(size)]).toEqual(["1em", "1em"]);
    expect(warn).toHaveBeenCalledOnce();
    expect(warn.mock.calls[0]).toContain("sm, md, lg, xl, 2xl");
  },
);

it("is silent in production", () => {
  vi.stubEnv("NODE_ENV", "production");
  expect(sizeLength("tiny")).toBe("1em");
  expect(warn).not.toHaveBeenCalled();
});
