import type { Contract, LookUpTables } from "../model/contract.js";
import { linkedModule } from "./linked-module.js";
import type { OutputFiles } from "./output-files.js";
import { packSpellings } from "./pack-spellings.js";

const RUN_TIME = "../../src/look-ups";

/** Each table, with the type of its keys. */
const TABLES = { exportNames: "ExportName", listedNames: "ListedName", idNames: "IdName" } as const;

/** What the entry passes on from the run time, by file. */
const FUNCTIONS = {
  "component-table": "componentTable",
  "dynamic-icon": "dynamicIcon",
  "import-table": "importTable",
  "with-weights": "withWeights",
};

function lookUpModule(id: string, tables: LookUpTables, contract: Contract): OutputFiles {
  const names = contract.icons.map(({ name }) => name);
  // An inherited table may have a name that this contract has renamed, or does not take.
  const current = new Map(
    contract.icons.flatMap((icon) =>
      (icon.picture ? [icon.name, ...icon.formerNames] : []).map((it) => [it, icon.name]),
    ),
  );
  const constants: Record<string, string> = {};
  const declarations = [`import type { NameTable } from "${RUN_TIME}/name-table.js";`];
  for (const table of ["exportNames", "listedNames", "idNames"] as const) {
    const pairs = Object.entries(tables[table]).flatMap(([key, name]): [string, string][] => {
      const now = current.get(name);
      return now ? [[key, now]] : [];
    });
    const keys = pairs.map(([key]) => `\n  | ${JSON.stringify(key)}`).sort();
    constants[table] = `/* @__PURE__ */ nameTable(${JSON.stringify(packSpellings(names, pairs))})`;
    declarations.push(
      `export type ${TABLES[table]} =${keys.join("") || " never"};`,
      `export const ${table}: NameTable<${TABLES[table]}>;`,
    );
  }

  const path = `generated/pictures/${id}`;
  const passedOn = Object.entries(FUNCTIONS).map(([file, name]) => [
    `${RUN_TIME}/${file}.js`,
    name,
  ]);
  const esm = passedOn.map(([from]) => `export * from "${from}";\n`).join("");
  const cjs = passedOn
    .map(([from, name]) => `exports.${name} = require("${from}").${name};\n`)
    .join("");
  const imports = { [`${RUN_TIME}/name-table.js`]: ["nameTable"] };
  return linkedModule(path, imports, constants, `${declarations.join("\n")}\n`).map(
    ([file, text]) => [file, text + (file === `dist/cjs/${path}.js` ? cjs : esm)],
  );
}

/** `./pictures/<module>`: a provider's own keys, for code that looks its icons up by name. */
export function lookUpModules(contract: Contract): OutputFiles {
  return Object.entries(contract.lookUps ?? {}).flatMap(([id, tables]) =>
    lookUpModule(id, tables, contract),
  );
}
