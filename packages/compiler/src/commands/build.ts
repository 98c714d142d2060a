import { buildContract, type Build } from "../build/build-contract.js";
import { messageOf } from "../messages/contract-error.js";
import { count } from "../messages/count.js";
import type { Command, CommandContext } from "./command.js";
import { parseArguments } from "./parse-arguments.js";

const help = `build [--watch]

Compiles the definitions into the package's files. It writes only those that changed, and
deletes only its own. If a definition is broken, the last good files stay.

  --watch  Build again whenever a definition, its artwork or the config file changes`;

function describe({ contract, changed }: Build): string {
  const files = changed > 0 ? `${count(changed, "file")} changed` : "no file changed";
  return `Built ${count(contract.icons.length, "icon")} of contract ${contract.version}: ${files}.`;
}

async function watch({ root, log, warn, progress }: CommandContext): Promise<void> {
  const { watchContract } = await import("../build/watch-contract.js");
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"];
  for (const signal of signals) process.once(signal, abort);
  try {
    log(`Watching ${root}. Ctrl+C stops it.`);
    await watchContract(root, {
      signal: stop.signal,
      progress,
      onBuild: (build) => log(describe(build)),
      onFault: (error) => warn(`${messageOf(error)}\nThe last good build stays.`),
    });
  } finally {
    for (const signal of signals) process.off(signal, abort);
  }
}

async function run(args: string[], context: CommandContext): Promise<void> {
  const { values } = parseArguments({ args, options: { watch: { type: "boolean" } } });
  if (values.watch) return watch(context);
  context.log(describe(await buildContract(context.root, context.progress)));
}

export const build: Command = { help, run };
