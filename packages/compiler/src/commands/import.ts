import { relative, resolve } from "node:path";
import { printable } from "@icon-contract/project/printable";
import { ContractError } from "../messages/contract-error.js";
import { count } from "../messages/count.js";
import { importFiles } from "../operations/import-files.js";
import { COLORS_HELP, colorsOption } from "./colors-option.js";
import { UsageError, type Command, type CommandContext } from "./command.js";
import { parseArguments } from "./parse-arguments.js";

const help = `import <folder or file>... [--colors auto|original|current] [--replace]

Makes a draft of each SVG file, in the folder or below it, and rebuilds the package.
"Arrow Left.svg" and ic_arrow_left_24.svg both give arrow-left, and arrow-left-filled.svg
or arrow-left-solid.svg is its filled variant. A second run takes in only what has changed.
A file that cannot be taken is reported and the rest go on; the exit code is then 1.

  --colors       ${COLORS_HELP}
  --replace      Also redraw names that the contract has from elsewhere, such as standard ones`;

const MAX_LISTED = 40;

function list(names: readonly string[]): string {
  const more = names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : "";
  return names.slice(0, MAX_LISTED).join(", ") + more;
}

async function run(args: string[], context: CommandContext): Promise<void> {
  const { values, positionals } = parseArguments({
    args,
    options: { colors: { type: "string" }, replace: { type: "boolean" } },
    allowPositionals: true,
  });
  const options = { colors: colorsOption(values.colors), replace: values.replace };
  if (positionals.length === 0 || positionals.includes("")) {
    throw new UsageError("Give a folder of SVG files.");
  }

  const { root, cwd, program, log, warn, progress } = context;
  const paths = positionals.map((path) => resolve(cwd, path));
  const { result, target, warnings } = await importFiles(root, paths, options, progress);
  const { added, updated, unchanged, leftOut } = result;

  const shown = (file: string): string => printable(relative(cwd, file));
  for (const [name, lines] of warnings)
    for (const line of lines) warn(`Warning: "${name}" ${line}`);
  for (const { file, reason, rival } of leftOut) {
    warn(`${shown(file)}: ${reason}${rival ? ` It went to ${shown(rival)}.` : ""}`);
  }
  if (added.length > 0) log(`Added ${count(added.length, "draft")}: ${list(added)}`);
  if (updated.length > 0) log(`Updated ${count(updated.length, "name")}: ${list(updated)}`);
  if (unchanged.length > 0) log(`${count(unchanged.length, "name")} unchanged.`);
  if (added.length > 0) {
    log(
      `The contract is at ${target.version}. Write each draft's meaning in icons/<name>.ts before \`${program} release\`; \`${program} check\` lists them.`,
    );
  }
  if (leftOut.length > 0) throw new ContractError(`Left out ${count(leftOut.length, "file")}.`);
}

export const importCommand: Command = { help, run };
