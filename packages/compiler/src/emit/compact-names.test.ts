import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { iconNames } from "lucide-react/dynamic.mjs";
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

it("saves over 15% of the gzipped bytes of a provider's names, which every app has in its entry", () => {
  const names = iconNames.toSorted();
  const [plain, compact] = [JSON.stringify(names), compactNames(names)].map(
    (it) => gzipSync(it).length,
  );
  expect(compact).toBeLessThan(plain * 0.85);
});
