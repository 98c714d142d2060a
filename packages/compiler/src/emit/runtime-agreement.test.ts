import { nameKey } from "@icon-contract/contracts/name-key";
import fc from "fast-check";
import { expect, it } from "vitest";
import { nameKey as keyAtRunTime } from "../../../icons/src/contract/name-key.js";
import * as runtime from "../../../icons/src/glyphs/glyph.js";
import { GRID, ID_MARK, STROKE_CLASS } from "@icon-contract/svg/drawing";

// The compiler imports none of the run time's source, so each has its own copy of these.
it("writes glyphs with the run time's constants", () => {
  expect({ ...runtime }).toMatchObject({ GRID, ID_MARK, STROKE_CLASS });
});

it("takes two spellings for one name exactly when the run time does", () => {
  const spelling = fc.string({ unit: fc.constantFrom(..."aZK9-_ .\u212Aé") });
  fc.assert(
    fc.property(spelling, (text) => nameKey(text) === keyAtRunTime(text.trim())),
    { seed: 9 },
  );
});
