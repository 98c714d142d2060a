import {
  formerNamePairs,
  subsetSince,
  type CompiledIcon,
  type Contract,
} from "../model/contract.js";
import { nameSchema } from "./name-schema.js";
import type { OutputFiles } from "./output-files.js";

const MAKE_SUBSET = "../../src/subset/make-subset.js";
const FUNCTIONS = "{ parseIconName, isIconName, iconNamesIn }";

function declarations(subset: string, icons: CompiledIcon[]): string {
  const former = formerNamePairs({ icons }).map(([name]) => ` | "${name}"`);
  return `import type { Subset } from "${MAKE_SUBSET}";

/** The current names of the subset "${subset}", in alphabetical order. */
export declare const iconNames: readonly ${JSON.stringify(icons.map(({ name }) => name))};

/** A name of the subset: one of \`iconNames\`, or a deprecated former name. */
export type IconName = (typeof iconNames)[number]${former.join("")};

type Functions = Subset<(typeof iconNames)[number]>;

/** Reads a stored string as the main \`parseIconName\` does, but gives only this subset's names. */
export declare const parseIconName: Functions["parseIconName"];

/** Whether a value is exactly one of this subset's \`iconNames\`. */
export declare const isIconName: Functions["isIconName"];

/** Those of \`iconNames\` that the subset already had in an earlier version of the contract. */
export declare const iconNamesIn: Functions["iconNamesIn"];
`;
}

function filesOf(contract: Contract, subset: string, names: string[]): OutputFiles {
  const members = new Set(names);
  const icons = contract.icons.filter(({ name }) => members.has(name));
  const list = JSON.stringify(names);
  const others = icons.flatMap(({ name, formerNames, spellings = [] }) =>
    [...formerNames, ...spellings].map((other) => [other, name]),
  );
  const since = names.map((name) => subsetSince(contract, subset, name));
  const call = `makeSubset(iconNames, ${JSON.stringify(others)}, ${JSON.stringify(since)})`;
  const types = declarations(subset, icons);
  const title = `${subset.replace(/(?:^|-)(.)/g, (_, it: string) => it.toUpperCase())}IconName`;
  const path = `generated/subsets/${subset}`;
  return [
    [
      `dist/esm/${path}.js`,
      `import { makeSubset } from "${MAKE_SUBSET}";
export const iconNames = ${list};
export const ${FUNCTIONS} = ${call};
`,
    ],
    [
      `dist/cjs/${path}.js`,
      `"use strict";
const { makeSubset } = require("${MAKE_SUBSET}");
const iconNames = ${list};
const ${FUNCTIONS} = ${call};
module.exports = { iconNames, parseIconName, isIconName, iconNamesIn };
`,
    ],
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
