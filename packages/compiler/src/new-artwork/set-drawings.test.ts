import { format } from "prettier";
import { expect, test } from "vitest";
import { replaceArtwork } from "../edit/replace-artwork.js";
import { addDrawings, setDrawing } from "./set-drawings.js";

const tidy = (source) => format(source, { parser: "typescript" });
const OUTLINE = 'import { BellIcon } from "hero/24/outline";';
const SOURCE = `${OUTLINE}
export default {
  regular: BellIcon, // Agreed.
  meaning: "Alerts.",
};`;

test("adds a filled drawing and sizes, under names that do not clash", async () => {
  const once = addDrawings(SOURCE, {
    imports: `import { BellIcon } from "hero/24/solid";\nimport { BellIcon as Same } from "hero/24/outline";`,
    filled: "BellIcon",
    sizes: { 24: { regular: "Same" } },
  });
  const twice = addDrawings(once, {
    imports: 'import BellIcon from "hero/16/solid/BellIcon";',
    sizes: { 16: { filled: "BellIcon" }, 24: { filled: '{ svg: "BellIcon" }' } },
  });
  expect(await tidy(twice)).toBe(`import BellIcon3 from "hero/16/solid/BellIcon";
import { BellIcon as BellIcon2 } from "hero/24/solid";
${OUTLINE}
export default {
  regular: BellIcon, // Agreed.
  filled: BellIcon2,
  sizes: {
    16: { filled: BellIcon3 },
    24: { regular: BellIcon, filled: { svg: "BellIcon" } },
  },
  meaning: "Alerts.",
};
`);
});

test("takes out a slot with its import, and the objects that it leaves empty", async () => {
  const code = { imports: 'import { Small } from "x";', sizes: { 16: { regular: "Small" } } };
  const sized = addDrawings(SOURCE, code);
  expect(await tidy(setDrawing(sized, { variant: "regular", size: 16 }))).toBe(await tidy(SOURCE));
  expect(setDrawing(sized, { variant: "filled", size: 16 })).toBe(sized);
  expect(replaceArtwork(sized, { regular: '{ svg: "a.svg" }' })).not.toMatch(/sizes|import/);
});

test("refuses sizes that are held in a variable", () => {
  const code = { sizes: { 16: { regular: "A" } } };
  expect(() => addDrawings("export default { sizes };", code)).toThrow("not written as a literal");
});
