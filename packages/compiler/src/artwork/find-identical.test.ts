import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { compileDefinition } from "../definitions/compile-definition.js";

const iconsFolder = fileURLToPath(new URL("../../../icons/icons", import.meta.url));

it.each([
  ["Calendar", ["CalendarLtr", "CalendarRtl", "CalendarMonth"], ["CalendarLtrRegular"]],
  ["Square", ["CheckboxUnchecked", "CheckboxChecked"], ["CheckboxUncheckedRegular"]],
  ["Navigation", ["LineHorizontal3", "LineHorizontal4"], ["LineHorizontal3Regular"]],
  ["Add", ["NoSuchGlyph"], undefined],
  ["Square", ["NoSuchGlyph", "CheckboxUnchecked"], ["CheckboxUncheckedRegular"]],
])("finds the equivalents that draw %s exactly, in any family", async (glyph, others, same) => {
  const source = `
    import { ${glyph}Regular } from "@fluentui/react-icons/headless/svg/${glyph.toLowerCase()}";
    export default {
      regular: ${glyph}Regular,
      meaning: "Stand for something.",
      category: "time",
      keywords: ["sample"],
      since: "1.0.0",
      equivalents: { "@fluentui/react-icons": ${JSON.stringify(others)} },
    };`;
  const { definition } = await compileDefinition(iconsFolder, "sample", source);
  expect(definition.regular.source).toStrictEqual({
    package: "@fluentui/react-icons",
    export: `${glyph}Regular`,
    ...(same && { identical: same }),
  });
});
