import { Linter } from "eslint";
import fc from "fast-check";
import { expect, it } from "vitest";
import { linterFor } from "../../test/lint.js";

const { fixed, fixSize, suggested } = linterFor("no-direct-import");

const NAMES = ["AddFilled", "AddRegular", "Delete24Regular", "BinRecycleRegular", "CatRegular"];
const USES = [
  "use(<GLYPH />)",
  "use(<GLYPH title='a' primaryFill={use}\n  width={1} // size\n></GLYPH>)",
  "use(<GLYPH {...use} />)",
  "use({ GLYPH })",
  "use((Icon, forwardRef) => [<GLYPH />, GLYPH])",
  "use(bundleIcon(AddFilled, /* pair */ GLYPH))",
  "{ const Pair = bundleIcon(AddFilled, GLYPH)\n  use(<Pair filled={use} />) }",
  "{ const GLYPH = use; use(<GLYPH />) }",
  "use(use === GLYPH)",
];

const program = fc
  .record({
    names: fc.shuffledSubarray([...NAMES, "bundleIcon"], { minLength: 6 }),
    split: fc.nat(5),
    separator: fc.constantFrom(", ", ",\n  ", " /* note */, ", ", // note\n  ", "\n  , "),
    end: fc.constantFrom(";\n", "\n", "; ", ";\r\n\r\n", " // note\n"),
    uses: fc.array(fc.tuple(fc.constantFrom(...USES), fc.constantFrom(...NAMES)), { maxLength: 5 }),
  })
  .map(({ names, split, separator, end, uses }) =>
    [
      ...[names.slice(0, split), names.slice(split)].map(
        (some) => `import { ${some.join(separator)} } from "@fluentui/react-icons"`,
      ),
      ...uses.map(([use, name]) => use.replaceAll("GLYPH", name)),
      "",
    ].join(end),
  );

it("migrates a barrel of thousands of icons without a copy of the fix for each", () => {
  const names = Array.from({ length: 2000 }, (_, i) => `AddRegular as A${i}`);
  const code = `export { ${names.join()} } from "@fluentui/react-icons";`;
  expect(fixed(code, { file: "icons.js" }).match(/^export const A\d+ = /gm)).toHaveLength(2000);
  expect(fixSize(code, { file: "icons.js" })).toBeLessThan(3_000_000);
});

const comments = (code: string) => code.match(/(\/\/|\/\*) (note|size|pair)/g)?.sort() ?? [];

it("leaves any file parsable, with its comments and with every name declared", () => {
  const linter = new Linter();
  const config: Linter.Config = {
    languageOptions: { globals: { use: true }, parserOptions: { ecmaFeatures: { jsx: true } } },
    rules: { "no-undef": "error", "no-use-before-define": "error" },
  };
  fc.assert(
    fc.property(program, (code) => {
      const file = "app.jsx";
      for (const output of [fixed(code, { file }), ...suggested(code, { file })]) {
        expect(linter.verify(output, config)).toEqual([]);
        expect(comments(output)).toEqual(comments(code));
      }
    }),
    { seed: 5, numRuns: 150 },
  );
});
