import { UsageError, type Command, type CommandContext } from "./command.js";
import { FOLDER_HELP, FOLDER_OPTIONS, FOLDER_SYNOPSIS, importFolder } from "./import-folder.js";
import { parseArguments } from "./parse-arguments.js";

const help = `${FOLDER_SYNOPSIS}

${FOLDER_HELP}`;

async function run(args: string[], context: CommandContext): Promise<void> {
  const { values, positionals } = parseArguments({
    args,
    options: FOLDER_OPTIONS,
    allowPositionals: true,
  });
  if (positionals.length === 0 || positionals.includes("")) {
    throw new UsageError("Give a folder of SVG files.");
  }
  await importFolder(positionals, values, context);
}

export const importCommand: Command = { help, run };
