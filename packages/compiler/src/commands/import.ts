import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { isImportable } from "../stored/providers/is-importable.js";
import { UsageError, type Command, type CommandContext } from "./command.js";
import { FOLDER_HELP, FOLDER_OPTIONS, FOLDER_SYNOPSIS, importFolder } from "./import-folder.js";
import {
  importPackage,
  PACKAGE_HELP,
  PACKAGE_OPTIONS,
  PACKAGE_SYNOPSIS,
} from "./import-package.js";
import { parseArguments } from "./parse-arguments.js";

const help = `${FOLDER_SYNOPSIS}

${FOLDER_HELP}

${PACKAGE_SYNOPSIS}

${PACKAGE_HELP}`;

async function run(args: string[], context: CommandContext): Promise<void> {
  const { values, positionals } = parseArguments({
    args,
    options: { ...FOLDER_OPTIONS, ...PACKAGE_OPTIONS },
    allowPositionals: true,
  });
  if (positionals.length === 0 || positionals.includes("")) {
    throw new UsageError("Give a folder of SVG files, or a provider's package.");
  }
  const packages = positionals.filter(
    (it) => !existsSync(resolve(context.cwd, it)) && isImportable(it, context.root),
  );
  if (packages.length > 0 && packages.length < positionals.length) {
    throw new UsageError("Import folders and packages in separate runs.");
  }
  const [own, subject] =
    packages.length > 0 ? [PACKAGE_OPTIONS, "a package"] : [FOLDER_OPTIONS, "SVG files"];
  const stray = Object.keys(values).find((option) => !(option in own));
  if (stray) throw new UsageError(`--${stray} does not apply to ${subject}.`);
  await (packages.length > 0 ? importPackage : importFolder)(positionals, values, context);
}

export const importCommand: Command = { help, run };
