import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formerNames } from "../../icon-names.generated.js";
import { iconNames, isIconName, parseIconName } from "./index.js";

const SEEDED = { seed: 20, numRuns: 1000 };
const anyName = fc.constantFrom(...iconNames);
const letters = (text) => text.replaceAll("-", "");
const known = new Set([...iconNames, ...formerNames.map(([former]) => former)].map(letters));

describe("parseIconName", () => {
  it.each([
    "sign-out",
    "SIGN_OUT",
    "signOut",
    "SignOut",
    " Sign out ",
    "\tsignout\r\n",
    "\uFEFFSIGN-OUT\u00A0",
  ])("reads %j", (spelling) => expect(parseIconName(spelling)).toBe("sign-out"));

  it.each([
    "",
    " ",
    "-",
    "sing-out",
    "sign.out",
    "sign\tout",
    "sign\u2011out",
    "SİGN_OUT",
    "bac\u212A",
    "constructor",
    "__proto__",
    "toString",
    "null",
  ])("does not guess at %j", (text) => expect(parseIconName(text)).toBeUndefined());

  it("stops at 128 characters", () => {
    expect(parseIconName("add".padEnd(128))).toBe("add");
    expect(parseIconName("add".padEnd(129))).toBeUndefined();
  });

  it("does not convert values that would print as a name", () => {
    for (const value of [["add"], new String("add"), { toString: () => "add" }, Symbol("add")]) {
      expect(parseIconName(value)).toBeUndefined();
    }
  });

  it("gives every name back", () => {
    expect(iconNames.map(parseIconName)).toEqual(iconNames);
  });

  it("ignores any mix of case, separators and surrounding space", () => {
    const change = fc.tuple(fc.boolean(), fc.constantFrom("", "-", "_", " "));
    const space = fc.constantFrom("", " ", "\n", "\t ");
    const changes = fc.array(change, { minLength: 64, maxLength: 64 });
    const property = fc.property(anyName, changes, space, (name, perLetter, around) => {
      const spelt = [...letters(name)].map((letter, at) => {
        const [upper, separator] = perLetter[at];
        return (upper ? letter.toUpperCase() : letter) + separator;
      });
      expect(parseIconName(around + spelt.join("") + around)).toBe(name);
    });
    fc.assert(property, SEEDED);
  });

  it("refuses a name with one character added or changed", () => {
    const stray = fc.constantFrom(..."abes019./:é\0");
    const property = fc.property(anyName, fc.nat(), fc.nat(1), stray, (name, n, drop, added) => {
      const at = n % name.length;
      const typo = name.slice(0, at) + added + name.slice(at + drop);
      fc.pre(!known.has(letters(typo)));
      expect(parseIconName(typo)).toBeUndefined();
    });
    fc.assert(property, SEEDED);
  });

  it("gives a current name or nothing for any value", () => {
    const anything = fc.anything({ withBigInt: true, withNullPrototype: true, withMap: true });
    const property = fc.property(fc.oneof(anything, anyName), (value) => {
      expect([undefined, ...iconNames]).toContain(parseIconName(value));
    });
    fc.assert(property, SEEDED);
  });
});

describe("isIconName", () => {
  it("accepts exact current names only", () => {
    expect(iconNames.every(isIconName)).toBe(true);
    const others = ["ADD", " add", "signout", "constructor", undefined, null, ["add"]];
    expect(others.filter(isIconName)).toEqual([]);
  });
});
