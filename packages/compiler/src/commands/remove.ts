import { join, relative } from "node:path";
import { CONFIG_FILE } from "@icon-contract/contracts/find-contracts";
import { removeIcon } from "../operations/remove-icon.js";
import { UsageError, type Command, type CommandContext } from "./command.js";
import { parseArguments } from "./parse-arguments.js";
import { reportPending } from "./report-pending.js";
import { reportLeftUses } from "./report-uses.js";

const help = `remove <name>

Deletes a name with its former names, its definition and the SVG files that only it uses,
and takes it out of the subsets and translations. Lists the code that still uses it.
Removing a released name is a major step, and stored values of it then draw nothing: run
\`check --stored\` first, or use \`rename --merge\` to keep them drawing.`;

async function run(args: string[], context: CommandContext): Promise<void> {
  const { cwd, log, progress } = context;
  const [name, ...rest] = parseArguments({ args, allowPositionals: true }).positionals;
  if (!name || rest.length > 0) throw new UsageError("Give one name.");

  const removed = await removeIcon(context.root, { name, cwd }, progress);
  const { names, files, wasReleased, isNowListed, uses } = removed.result;
  const former = names.length > 1 ? `, formerly "${names.slice(1).join('", "')}"` : "";
  const step = wasReleased
    ? "That is a major step."
    : "No release has it, so that needs no version step.";
  log(`Removed "${name}"${former}. ${step}`);
  for (const file of files) log(`  Deleted ${relative(cwd, join(context.root, file))}`);
  if (isNowListed) {
    log(
      `${CONFIG_FILE} took all of the standard names, and now lists the others. An upgrade will no longer add new ones.`,
    );
  }
  reportLeftUses(uses, context);
  reportPending(removed, context);
}

export const remove: Command = { help, run };
