import { buildContract, type Build } from "../build/build-contract.js";
import { messageOf } from "../messages/contract-error.js";
import { count } from "../messages/count.js";
import { ManifestOnlyError } from "../project/find-contract.js";
import { linkWarnings } from "../project/link-warnings.js";
import { UsageError, type Command, type CommandContext } from "./command.js";
import { parseArguments } from "./parse-arguments.js";

const help = `build [--watch | --released]

Compiles the definitions into the package's files. It writes only those that changed, and
deletes only its own. If a definition is broken, the last good files stay.

  --watch     Build again whenever a definition, its artwork or the config file changes
  --released  Refuse unless the contract is exactly its last release. Packing runs this`;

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

const OPTIONS = { watch: { type: "boolean" }, released: { type: "boolean" } } as const;

/** The contract's folder, except in the install of a Docker stage that has only the manifests. */
function rootUnlessEarly(context: CommandContext): string | undefined {
  try {
    return context.root;
  } catch (error) {
    const isInstall = ["prepare", "postinstall"].includes(process.env.npm_lifecycle_event ?? "");
    if (isInstall && error instanceof ManifestOnlyError) return undefined;
    throw error;
  }
}

async function run(args: string[], context: CommandContext): Promise<void> {
  const { values } = parseArguments({ args, options: OPTIONS });
  if (values.watch && values.released) throw new UsageError("Give --watch or --released.");
  const { program, log, warn, progress } = context;
  const root = rootUnlessEarly(context);
  if (root === undefined) {
    return warn(
      `The contract has only its package.json so far. Once the rest is there, run \`${program} build\`.`,
    );
  }
  // The app's scripts run this, so it is seen just before the page would stay blank.
  for (const warning of linkWarnings(root)) warn(`Warning: ${warning}`);
  if (values.watch) return watch(context);
  log(describe(await buildContract(root, progress, { released: values.released })));
}

export const build: Command = { help, run };
