import { formatAdoption } from "../adopt/format-adoption.js";
import { ContractError } from "../messages/contract-error.js";
import { count } from "../messages/count.js";
import { adoptApp } from "../operations/adopt-app.js";
import { formatImport } from "../stored/format-import.js";
import { UsageError, type Command, type CommandContext } from "./command.js";
import { parseArguments } from "./parse-arguments.js";

const help = `adopt [paths] [--dry-run] [--near] [--json] [--stored all|<file>] [--column <name>]

Gives each provider icon under <paths> (default: .) a name in the contract, drawn with the same
picture, and rewrites the code to use it. What could look or behave differently is left, and
listed with the reason. It knows Fluent, Heroicons, Lucide, MUI, Octicons, Phosphor, Radix,
react-icons and Tabler. An empty contract takes the canvas of the provider that the app uses most.

  --dry-run            Report, and write nothing
  --near               Accept the contract's picture where only the meaning matches
  --json               Print the report as JSON
  --stored all|<file>  First import the provider's glyphs as picture names, all of them or those
                       that the file lists. Then rewrite look-ups by name too
  --column <name>      The column of that file that holds the stored values`;

async function run(args: string[], context: CommandContext): Promise<void> {
  const flag = { type: "boolean", default: false } as const;
  const { values, positionals } = parseArguments({
    args,
    allowPositionals: true,
    options: {
      "dry-run": flag,
      near: flag,
      json: flag,
      stored: { type: "string" },
      column: { type: "string" },
    },
  });
  if (values.column !== undefined && values.stored === undefined) {
    throw new UsageError("--column needs --stored <file>.");
  }
  const { root, cwd, log, progress } = context;
  const adoption = await adoptApp(root, {
    cwd,
    paths: positionals.length > 0 ? positionals : ["."],
    dryRun: values["dry-run"],
    near: values.near,
    stored: values.stored,
    column: values.column,
    progress,
  });
  const imported = adoption.stored ? [...formatImport(adoption.stored), ""] : [];
  log(
    values.json
      ? JSON.stringify(adoption, null, 2)
      : [...imported, formatAdoption(adoption)].join("\n"),
  );
  const lost = adoption.stored?.imports.flatMap(({ failed }) => failed).length ?? 0;
  if (lost > 0) throw new ContractError(`${count(lost, "picture")} could not be imported.`);
  const refused = adoption.failures.filter(({ code }) => code !== undefined).length;
  if (refused > 0) {
    throw new ContractError(
      `${count(refused, "file")} could not be read or written. Mend that, and run adopt again.`,
    );
  }
}

export const adopt: Command = { help, run };
