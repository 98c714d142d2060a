import { relative, resolve } from "node:path";
import { shellWord } from "@icon-contract/project/command-line";
import { count } from "../messages/count.js";
import { isDraft } from "../model/contract.js";
import { applySheet } from "../operations/apply-sheet.js";
import { writeSheet } from "../operations/write-sheet.js";
import { CLEAR } from "../sheet/sheet-edits.js";
import { CODE_OPTION, codePaths } from "./code-option.js";
import { UsageError, type Command, type CommandContext } from "./command.js";
import { parseArguments } from "./parse-arguments.js";
import { reportPending } from "./report-pending.js";
import { reportCode } from "./report-uses.js";

const help = `describe (--out <file.csv> | --from <file.csv>) [--code <path>]

Renames and describes many names in one pass, through a sheet.

  --out <file.csv>   Write every name with its glyph and its uses, drafts first.
  --from <file.csv>  Apply an edited sheet: all of it, or none if any row is bad.
  --code <path>      Rewrite the uses of renamed names in this file or folder. With --out,
                     look for uses there, not in the whole project. It may be given again.

Fill in new name, meaning, category, keywords and deprecated. Add "label (de)" and
"keywords (de)" for a language. An empty cell changes nothing, and ${CLEAR} empties a field.
Rows that end up with one name are merged, and unreleased names can be swapped.`;

const options = { ...CODE_OPTION, out: { type: "string" }, from: { type: "string" } } as const;

async function write(out: string, code: string[], context: CommandContext): Promise<void> {
  const { cwd, program, log, progress } = context;
  // The file is written over, so a slip must not hit one of another kind.
  if (!/\.csv$/i.test(out)) throw new UsageError("--out needs a file whose name ends in .csv.");
  const { icons } = await writeSheet(
    context.root,
    { file: resolve(cwd, out), code, cwd },
    progress,
  );
  log(
    `Wrote ${count(icons.length, "name")} to ${out}, with ${count(icons.filter(isDraft).length, "draft")} first.`,
  );
  const paths = code.map((path) => shellWord(relative(cwd, path) || "."));
  const rewrite = (paths.length > 0 ? paths : ["<path>"]).map((path) => `--code ${path}`).join(" ");
  log(`Edit it, then run \`${program} describe --from ${shellWord(out)} ${rewrite}\`.`);
}

async function apply(from: string, code: string[], context: CommandContext): Promise<void> {
  const { cwd, log, warn, progress } = context;
  const applied = await applySheet(context.root, { file: resolve(cwd, from), code, cwd }, progress);
  const { edits, moves, emptyCells, warnings } = applied.result;
  const merges = moves.filter(({ isMerge }) => isMerge);
  const described = edits.filter(({ description }) => Object.keys(description).length > 0);
  const translated = edits.filter(({ translations }) => translations.size > 0);

  log(
    `Applied ${count(edits.length, "row")}: ${moves.length - merges.length} renamed, ${merges.length} merged, ${described.length} described, ${translated.length} translated.`,
  );
  for (const { from, to } of merges) log(`  Merged "${from}" into "${to}", whose picture stays.`);
  if (emptyCells > 0)
    log(`${count(emptyCells, "empty cell")} changed nothing. Write ${CLEAR} to empty a field.`);
  for (const warning of warnings) warn(`Warning: ${warning}`);
  if (moves.length > 0) reportCode(applied.result.code, code, context);
  const drafts = applied.target.icons.filter(isDraft);
  if (drafts.length > 0) log(`${count(drafts.length, "draft")} still to give a meaning.`);
  reportPending(applied, context);
}

async function run(args: string[], context: CommandContext): Promise<void> {
  const { out, from, code } = parseArguments({ args, options }).values;
  const paths = codePaths(code, context.cwd);
  if (out && from === undefined) return write(out, paths, context);
  if (from && out === undefined) return apply(from, paths, context);
  throw new UsageError("Give either --out or --from, with a file.");
}

export const describe: Command = { help, run };
