import { join, relative, sep } from "node:path";
import { packageManagerOf } from "@icon-contract/project/package-manager";
import { count } from "../messages/count.js";
import { NAMES_MODULE } from "../emit/names-module.js";
import { initContract } from "../operations/init-contract.js";
import { UsageError, type Command, type CommandContext } from "./command.js";
import { parseArguments } from "./parse-arguments.js";

const help = `init <folder> --name <package> [--extends <package>] [--empty]

Writes and builds a contract package in <folder>, and adds it to the nearest package.json,
with scripts that build it on install and before the app's own scripts. It chooses the
link that the package manager needs, and prints the lines that a Dockerfile or CI lacks.
It runs no package manager.

  --name     What the app imports it as, such as @acme/icons
  --extends  Start from this installed contract package, in place of the standard one
  --empty    Start with none of its names`;

const OPTIONS = {
  name: { type: "string" },
  extends: { type: "string" },
  empty: { type: "boolean" },
} as const;

async function run(args: string[], { cwd, program, log, progress }: CommandContext): Promise<void> {
  const { values, positionals } = parseArguments({
    args,
    options: OPTIONS,
    allowPositionals: true,
  });
  const [folder, ...rest] = positionals;
  if (!folder || rest.length > 0)
    throw new UsageError("Give one folder. Put quotes round a path with spaces.");
  const { name, empty = false, extends: parent } = values;
  if (name === undefined) throw new UsageError("--name is missing. An example is @acme/icons.");
  if (parent === "") throw new UsageError("--extends needs the name of a contract package.");

  const { root, app, contract, changedFiles, advice } = await initContract(
    cwd,
    { folder, name, empty, parent },
    progress,
  );
  const shown = (path: string): string => relative(cwd, path) || ".";
  const manager = packageManagerOf(app);
  const adopting =
    empty && !parent
      ? `\`${program} adopt <folder>\` names the icons that the app imports from a provider. `
      : "";
  log(`Created ${name} in ${shown(root)}, with ${count(contract.icons.length, "name")}, and wrote ${changedFiles.map(shown).join(", ")}.

Link it into the app:
  ${manager} install

Then import it, and the stylesheet once:
  import { Icon } from "${name}";
  import "${name}/styles.css";

${adopting}\`${program} add --help\` says how to add a name. ${shown(join(root, "dist"))} and ${shown(join(root, NAMES_MODULE))} are generated, so have your linter ignore them.`);
  for (const paragraph of advice) log(`\n${paragraph.replaceAll(join(cwd, sep), "")}`);
}

export const init: Command = { help, run };
