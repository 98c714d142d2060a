import { renameIcon } from "../operations/rename-icon.js";
import { UsageError, type Command, type CommandContext } from "./command.js";
import { parseArguments } from "./parse-arguments.js";
import { reportPending } from "./report-pending.js";

const help = `rename <old> <new>

Renames the definition and its SVG files, raises the version and rebuilds the package.
The old name becomes a deprecated former name: it still parses, compiles and draws, but
leaves iconNames. A draft leaves no former name. <new> must never have been used, except
as a former name of this icon.`;

async function run(args: string[], context: CommandContext): Promise<void> {
  const { root, program, log, progress } = context;
  const [from, to, ...rest] = parseArguments({ args, allowPositionals: true }).positionals;
  if (!from || !to || rest.length > 0) throw new UsageError("Give the old name and the new name.");

  const renamed = await renameIcon(root, { from, to }, progress);
  const { wasReleased, isKept } = renamed.result;
  const fate = isKept
    ? "The old name is deprecated."
    : "The old name is gone, so change any code that uses it.";
  log(`Renamed "${from}" to "${to}". ${fate}`);
  if (isKept && !wasReleased) {
    log(
      `No release has "${from}". If nothing uses it, delete it from formerNames in icons/${to}.ts and run \`${program} build\`.`,
    );
  }
  reportPending(renamed, context);
}

export const rename: Command = { help, run };
