import { expect, test } from "vitest";
import { branchesByKey } from "./branches-by-key.js";

const code = (groups: Record<string, string[]>) =>
  branchesByKey(new Map(Object.entries(groups)), '"').join(" ");

test("keys are told apart by their endings, whichever group is the smallest", () => {
  expect(
    code({
      a: ["AddFilled"],
      b: ["Add20Filled", "Add20Regular_de"],
      c: ["Add16Filled", "Cut16Filled"],
    }),
  ).toBe("/(20Filled|20Regular_de)$/.test(key) ? b : /16Filled$/.test(key) ? c : a");
});

test("keys that end like the others are spelt out", () => {
  expect(code({ a: ["GoBack"], b: ["SendBack", "CallBack"] })).toBe(
    '["GoBack"].includes(key) ? a : b',
  );
});
