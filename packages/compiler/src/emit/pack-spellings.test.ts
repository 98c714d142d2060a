import { nameFinder } from "@icon-contract/contracts/look-up-name";
import fc from "fast-check";
import { expect, test } from "vitest";
import { spellingReader } from "../../../icons/src/contract/spelling-reader.js";
import { subsetParser } from "../../../icons/src/contract/subset-parser.js";
import { unpackSpellings } from "../../../icons/src/contract/unpack-spellings.js";
import { packedSpellingsOf, packSpellings } from "./pack-spellings.js";

const NAMES = ["a", "a-b", "b-2", "icon"];
const PARTS = ["a", "b", "A", "B", "2", "-", "_", "Icon", "Lucide", "lucide:"];
const spelling = fc
  .array(fc.constantFrom(...PARTS), { minLength: 1, maxLength: 4 })
  .map((it) => it.join(""));
const pairs = fc.uniqueArray(fc.tuple(spelling, fc.constantFrom(...NAMES)), {
  selector: ([text]) => text,
  maxLength: 30,
});

test("the run time unpacks exactly the spellings that were packed", () => {
  const property = fc.property(pairs, (given) => {
    const unpacked = unpackSpellings(NAMES, packSpellings(NAMES, given));
    expect(unpacked.sort()).toEqual(given.map((it) => [...it]).sort());
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("the tools read any text as parseIconName does", () => {
  const property = fc.property(pairs, fc.array(spelling, { minLength: 20 }), (given, texts) => {
    const icons = NAMES.map((name) => ({
      name,
      formerNames: [],
      spellings: given.flatMap(([text, owner]) => (owner === name ? [text] : [])),
    }));
    const packed = packedSpellingsOf(icons, NAMES);
    const { parseIconName } = subsetParser(NAMES, [], packed && spellingReader(NAMES, packed));
    const find = nameFinder(icons);
    const all = [...texts, ...given.map(([text]) => ` ${text.toUpperCase()}`)];
    expect(all.map(parseIconName)).toEqual(all.map((text) => find(text).current));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
