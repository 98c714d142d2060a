import { count } from "../messages/count.js";
import { redrawContract } from "../operations/redraw-contract.js";
import { UsageError, type Command, type CommandContext } from "./command.js";
import { parseArguments } from "./parse-arguments.js";

const help = `redraw <provider> [--canvas]

Draws each name that has an equivalent in <provider>, an installed package such as
lucide-react, with that glyph, and lists the rest. It writes a definition for each, raises
the version and rebuilds the package. Your own SVG files stay, and no app code changes.

  --canvas       Also take the provider's grid, default size and stroke. That is a major step`;

async function run(args: string[], context: CommandContext): Promise<void> {
  const { root, program, log, warn, progress } = context;
  const { values, positionals } = parseArguments({
    args,
    options: { canvas: { type: "boolean" } },
    allowPositionals: true,
  });
  const [provider, ...rest] = positionals;
  if (!provider || rest.length > 0)
    throw new UsageError("Give one provider, such as lucide-react.");

  const { result, target } = await redrawContract(
    root,
    provider,
    { takeCanvas: values.canvas },
    progress,
  );
  const already =
    result.unchanged.length > 0 ? `, which drew ${result.unchanged.length} already` : "";
  log(`Redrew ${count(result.redrawn.length, "name")} with ${provider}${already}.`);
  const lists = { "No equivalent there": result.noEquivalent, "Your own artwork": result.own };
  for (const [reason, names] of Object.entries(lists)) {
    if (names.length > 0) log(`${reason}, so left as they were: ${names.join(", ")}`);
  }
  if (result.canvas) log(`The contract now has that canvas: ${JSON.stringify(result.canvas)}`);
  for (const failure of result.failed) warn(`Warning: could not redraw ${failure}`);
  log(
    `The contract is at ${target.version}. Its builds need ${provider}, as a development dependency. \`${program} release\` records the change.`,
  );
}

export const redraw: Command = { help, run };
