import { parseArgs } from "node:util";
import { app } from "./measures/app.js";
import { audit } from "./measures/audit.js";
import { build } from "./measures/build.js";
import { bytes } from "./measures/bytes.js";
import { cold } from "./measures/cold.js";
import { compile } from "./measures/compile.js";
import { links } from "./measures/links.js";
import type { Measure } from "./measures/measure.js";
import { rendering } from "./measures/rendering.js";
import { scaling } from "./measures/scaling.js";
import { server } from "./measures/server.js";
import { keystroke } from "./measures/keystroke.js";
import { picker } from "./measures/picker.js";
import { sheet } from "./measures/sheet.js";
import { stored } from "./measures/stored.js";
import { subset } from "./measures/subset.js";

const MEASURES = new Map(
  Object.entries({
    bytes,
    cold,
    links,
    rendering,
    scaling,
    server,
    build,
    app,
    compile,
    audit,
    stored,
    subset,
    picker,
    keystroke,
    sheet,
  }),
);

function refuse(problem: string): never {
  const names = [...MEASURES.keys()].join(" | ");
  console.error(`${problem}\nUsage: npm run bench -- [--rounds <n>] [${names}]…`);
  process.exit(2);
}

export function readArguments(): { measures: Measure[]; rounds: number } {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { rounds: { type: "string", default: "15" } },
    });
    if (!/^[1-9]\d*$/.test(values.rounds)) refuse("--rounds takes a whole number above 0.");
    const names = positionals.length > 0 ? positionals : [...MEASURES.keys()];
    return {
      measures: names.map((name) => MEASURES.get(name) ?? refuse(`There is no measure "${name}".`)),
      rounds: Number(values.rounds),
    };
  } catch (error) {
    return refuse(error instanceof Error ? error.message : String(error));
  }
}
