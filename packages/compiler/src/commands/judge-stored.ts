import { resolve } from "node:path";
import { ContractError } from "../messages/contract-error.js";
import { count } from "../messages/count.js";
import { checkStoredValues } from "../operations/check-stored-values.js";
import { formatVerdict } from "../stored/format-verdict.js";
import { UsageError, type CommandContext } from "./command.js";
import { parseArguments } from "./parse-arguments.js";

export const STORED_HELP = `check --stored <file> [--column <name>] [--subset <name>] [--json]

Judges stored values as current, former or unknown, and fails if any is unknown. The file is
a list with a value on each line, a CSV export or JSON.

  --column  The column or JSON field that holds the values, if it is not called "icon"
  --subset  Accept only the names of this subset
  --json    Print the verdict as JSON`;

export async function checkStored(args: string[], context: CommandContext): Promise<void> {
  const text = { type: "string" } as const;
  const { stored, json, ...options } = parseArguments({
    args,
    options: { stored: text, column: text, subset: text, json: { type: "boolean" } },
  }).values;
  if (!stored) throw new UsageError("Give --stored a file of stored values.");

  const { root, cwd, log, progress } = context;
  const verdict = await checkStoredValues(root, resolve(cwd, stored), options, progress);
  log(json ? JSON.stringify(verdict, null, 2) : formatVerdict(verdict));
  const { unknown } = verdict.counts;
  if (unknown > 0) throw new ContractError(`${count(unknown, "row")} with an unknown value.`);
}
