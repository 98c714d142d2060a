import { formerNamePairs, type Contract } from "../model/contract.js";
import { dataModule } from "./data-module.js";
import { glyphData } from "./glyph-data.js";
import type { OutputFiles } from "./output-files.js";

const ALL_GLYPHS_TYPES = `import type { CurrentIconName } from "../icon-names.generated.js";
import type { Glyph } from "../src/glyphs/glyph.js";
export const allGlyphs: Readonly<Record<CurrentIconName, Glyph>>;
`;

/** A module that puts glyphs in the cache. `root` leads from its folder to `dist/esm`. */
function registering(root: string, glyphs: { name: string; data: string }[]): string {
  const calls = glyphs.map(({ name, data }) => `setGlyphState("${name}", ${data});\n`);
  return `import { setGlyphState } from "${root}/src/glyphs/glyph-cache.js";\n${calls.join("")}`;
}

/**
 * The modules behind the `./eager` entries and the server builds. They hold their own copy of the
 * data: importing the lazy modules would make bundlers emit a request for each.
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
    ...glyphs.map((glyph): OutputFiles[number] => [
      `dist/esm/generated/eager/${glyph.name}.js`,
      registering("../..", [glyph]),
    ]),
    ...Object.entries(contract.subsets).map(([subset, names]): OutputFiles[number] => {
      const members = new Set(names);
      return [
        `dist/esm/generated/eager/subsets/${subset}.js`,
        registering(
          "../../..",
          glyphs.filter(({ name }) => members.has(name)),
        ),
      ];
    }),
    ...formerNamePairs(contract).map(([former, current]): OutputFiles[number] => [
      `dist/esm/generated/eager/${former}.js`,
      `import "./${current}.js";\n`,
    ]),
  ];
}
