import { formerNamePairs, type CompiledIcon, type Contract } from "../model/contract.js";
import { nameSchema } from "./name-schema.js";
import type { OutputFiles } from "./output-files.js";
import { packedSpellingsOf } from "./pack-spellings.js";

function declarations(subset: string, icons: CompiledIcon[]): string {
  const former = formerNamePairs({ icons }).map(([name]) => ` | "${name}"`);
  return `/** The current names of the subset "${subset}", in alphabetical order. */
export declare const iconNames: readonly ${JSON.stringify(icons.map(({ name }) => name))};

/** A name of the subset: one of \`iconNames\`, or a deprecated former name. */
export type IconName = (typeof iconNames)[number]${former.join("")};

/** Reads a stored string as the main \`parseIconName\` does, but gives only this subset's names. */
export declare function parseIconName(value: unknown): (typeof iconNames)[number] | undefined;

/** Whether a value is exactly one of this subset's \`iconNames\`. */
export declare function isIconName(value: unknown): value is (typeof iconNames)[number];
`;
}

function filesOf(contract: Contract, subset: string, names: string[]): OutputFiles {
  const members = new Set(names);
  const icons = contract.icons.filter(({ name }) => members.has(name));
  const list = JSON.stringify(names);
  const former = JSON.stringify(formerNamePairs({ icons }));
  const spellings = packedSpellingsOf(contract.icons, names);
  const reader = spellings ? `, spellingReader(iconNames, ${JSON.stringify(spellings)})` : "";
  const imports = Object.entries({
    subsetParser: "contract/subset-parser",
    ...(spellings && { spellingReader: "contract/spelling-reader" }),
  }).map(([name, file]) => [`{ ${name} }`, `"../../src/${file}.js"`]);
  const body = `const iconNames = ${list};
const { parseIconName, isIconName } = subsetParser(iconNames, ${former}${reader});`;
  const exported = "{ iconNames, parseIconName, isIconName }";
  const esm = imports.map(([name, from]) => `import ${name} from ${from};\n`).join("");
  const cjs = imports.map(([name, from]) => `const ${name} = require(${from});\n`).join("");
  const types = declarations(subset, icons);
  const title = `${subset.replace(/(?:^|-)(.)/g, (_, it: string) => it.toUpperCase())}IconName`;
  const path = `generated/subsets/${subset}`;
  return [
    [`dist/esm/${path}.js`, `${esm}${body}\nexport ${exported};\n`],
    [`dist/cjs/${path}.js`, `"use strict";\n${cjs}${body}\nmodule.exports = ${exported};\n`],
    [`dist/esm/${path}.d.ts`, types],
    [`dist/cjs/${path}.d.ts`, types],
    [
      `dist/subsets/${subset}.schema.json`,
      nameSchema(icons, title, `the subset "${subset}" of contract ${contract.version}`),
    ],
  ];
}

/** The module and the schema of each subset. */
export function subsetFiles(contract: Contract): OutputFiles {
  return Object.entries(contract.subsets).flatMap(([subset, names]) =>
    filesOf(contract, subset, names),
  );
}
