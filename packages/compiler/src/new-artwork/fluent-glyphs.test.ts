import { expect, it } from "vitest";
import { compilerRoot } from "../test/workspace.js";
import { findGlyph, fluentExports } from "./fluent-glyphs.js";

const exports = fluentExports(compilerRoot);

it.each([
  ["Delete", "Delete"],
  ["DeleteRegular", "Delete"],
  ["Delete24Filled", "Delete"],
  ["Delete24", "Delete"],
  ["Speaker2", "Speaker2"],
  ["Speaker224Regular", "Speaker2"],
  ["Speaker220Filled", "Speaker2"],
  ["Battery10", "Battery10"],
  ["Battery1024Regular", "Battery10"],
  ["Fps120", "Fps120"],
  ["TextColor", "TextColor"],
])("reads %s as %s", (name, glyph) => {
  expect(findGlyph(name, exports)).toEqual({
    regular: `${glyph}Regular`,
    filled: `${glyph}Filled`,
  });
});

it("falls back on the nearest size, the filled style or the export as named", () => {
  const few = new Map(
    ["A16Regular", "A24Regular", "A24Filled", "BFilled", "B20Filled", "BColor"].map((it) => [
      it,
      "",
    ]),
  );
  expect(findGlyph("A", few)).toEqual({ regular: "A24Regular", filled: "A24Filled" });
  expect(findGlyph("B", few)).toEqual({ regular: "BFilled" });
  expect(findGlyph("BColor", few)).toEqual({ regular: "BColor" });
  expect(findGlyph("C", few)).toBeUndefined();
});

it("finds every export, with both drawings in one family", () => {
  const unusable = [...exports.keys()].filter((name) => {
    const glyph = findGlyph(name, exports);
    return !glyph || (glyph.filled && exports.get(glyph.filled) !== exports.get(glyph.regular));
  });
  expect(exports.size).toBeGreaterThan(20_000);
  expect(unusable).toEqual([]);
});

it("imports a glyph from its own family, not from one that keeps a deprecated copy", () => {
  expect(exports.get("TextColorRegular")).toBe("@fluentui/react-icons/headless/svg/text-color");
  expect(exports.get("Speaker2Regular")).toBe("@fluentui/react-icons/headless/svg/speaker");
});
