import { renameIcon } from "../operations/rename-icon.js";
import { CODE_OPTION, codePaths } from "./code-option.js";
import { UsageError, type Command, type CommandContext } from "./command.js";
import { parseArguments } from "./parse-arguments.js";
import { reportPending } from "./report-pending.js";
import { reportCode } from "./report-uses.js";

const help = `rename <old> <new> [--code <path>] [--merge]

Renames the definition and its SVG files, raises the version and rebuilds the package.
The old name becomes a deprecated former name: it still parses, compiles and draws, but
leaves iconNames. A draft leaves no former name, so the uses that it leaves behind are
listed. <new> must never have been used, except as a former name of this icon.

  --code <path>  Also rewrite the uses in this file or folder. It may be given again.
  --merge        <new> is another icon. <old> loses its definition and draws that icon.`;

const options = { ...CODE_OPTION, merge: { type: "boolean", default: false } } as const;

async function run(args: string[], context: CommandContext): Promise<void> {
  const { cwd, program, log, progress } = context;
  const { positionals, values } = parseArguments({ args, options, allowPositionals: true });
  const [from, to, ...rest] = positionals;
  if (!from || !to || rest.length > 0) throw new UsageError("Give the old name and the new name.");

  const { merge } = values;
  const code = codePaths(values.code, cwd);
  const renamed = await renameIcon(context.root, { from, to, merge, code, cwd }, progress);
  const { wasReleased, isKept } = renamed.result.moves[0] ?? {};
  const advice = code.length > 0 ? "" : ", so change any code that uses it";
  const fate = isKept ? "The old name is deprecated." : `The old name is gone${advice}.`;
  log(
    merge
      ? `Merged "${from}" into "${to}", whose picture stays. ${fate}`
      : `Renamed "${from}" to "${to}". ${fate}`,
  );
  const isOwn = renamed.target.icons.some((it) => it.name === to && it.picture === undefined);
  if (isKept && !wasReleased && isOwn) {
    log(
      `No release has "${from}". If nothing uses it, delete it from formerNames in icons/${to}.ts and run \`${program} build\`.`,
    );
  }
  reportCode(renamed.result.code, code, context);
  reportPending(renamed, context);
}

export const rename: Command = { help, run };
