import { formerNamePairs, type Contract } from "../model/contract.js";
import { dataModule } from "./data-module.js";
import { glyphData } from "./glyph-data.js";
import type { OutputFiles } from "./output-files.js";

const ALL_GLYPHS_TYPES = `import type { CurrentIconName } from "../icon-names.generated.js";
import type { Glyph } from "../src/glyphs/glyph.js";
export const allGlyphs: Readonly<Record<CurrentIconName, Glyph>>;
`;

/**
 * The modules behind `./eager`, `./eager/<name>` and the server builds. They hold their own copy
 * of the data: importing the lazy modules would make bundlers emit a request for each.
 */
export function eagerModules(contract: Contract): OutputFiles {
  const glyphs = contract.icons.map((icon) => ({ name: icon.name, data: glyphData(icon) }));
  const entries = glyphs.map(({ name, data }) => `  "${name}": ${data},\n`);
  return [
    ...dataModule(
      "generated/all-glyphs",
      { allGlyphs: `{\n${entries.join("")}}` },
      ALL_GLYPHS_TYPES,
    ),
    ...glyphs.map(({ name, data }): OutputFiles[number] => [
      `dist/esm/generated/eager/${name}.js`,
      `import { setGlyphState } from "../../src/glyphs/glyph-cache.js";\nsetGlyphState("${name}", ${data});\n`,
    ]),
    ...formerNamePairs(contract).map(([former, current]): OutputFiles[number] => [
      `dist/esm/generated/eager/${former}.js`,
      `import "./${current}.js";\n`,
    ]),
  ];
}
