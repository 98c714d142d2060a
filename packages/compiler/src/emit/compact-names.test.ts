import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, it } from "vitest";
import { compactNames } from "./compact-names.js";

const name = fc
  .tuple(
    fc.constantFrom("a", "chevron-double-and-then-a-good-deal-more-"),
    fc.stringMatching(/^[ab1-]{0,6}$/),
  )
  .map((parts) => parts.join(""));

it("evaluates to the names, however many and however alike", () => {
  const property = fc.property(fc.uniqueArray(name, { maxLength: 400, size: "max" }), (names) => {
    names.sort();
    expect([...runInNewContext(compactNames(names))]).toEqual(names);
  });
  fc.assert(property, { seed: 1, numRuns: 20, examples: [[[]]] });
});
