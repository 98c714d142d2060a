import { ContractError } from "../contract-error.js";
import { UsageError, type Command, type CommandContext } from "./command.js";

// Loaded on demand, so that `--help` and `check` do not wait for TypeScript and Prettier.
const COMMANDS = new Map<string, () => Promise<Command>>([
  ["add", async () => (await import("./add.js")).add],
  ["rename", async () => (await import("./rename.js")).rename],
  ["check", async () => (await import("./check.js")).check],
  ["release", async () => (await import("./release.js")).release],
]);

const HELP = `Usage: pnpm icons <command>

  add      Add a name, with artwork from Fluent, an SVG file or any React icon package
  rename   Rename an icon and keep its old name working
  check    Compare the definitions with the last release, for CI
  release  Set the version, update the snapshot and write the changelog

\`pnpm icons <command> --help\` gives the details.
Exit codes: 0 done, 1 refused or failed, 2 wrong usage.`;

const isHelp = (arg: string): boolean => arg === "--help" || arg === "-h";

/** Runs `pnpm icons …` and gives its exit code. */
export async function runCommand(argv: string[], context: CommandContext): Promise<number> {
  // npm needs `--` before a script's arguments. pnpm does not, and passes it on.
  const words = argv[0] === "--" ? argv.slice(1) : argv;
  const [name, ...args] = words[0] === "help" ? [...words.slice(1), "--help"] : words;
  if (name === undefined) {
    context.warn(HELP);
    return 2;
  }
  if (isHelp(name)) {
    context.log(HELP);
    return 0;
  }
  const command = await COMMANDS.get(name)?.();
  if (!command) {
    context.warn(`There is no command ${JSON.stringify(name)}.\n\n${HELP}`);
    return 2;
  }

  try {
    if (args.some(isHelp)) context.log(command.help);
    else await command.run(args, context);
    return 0;
  } catch (error) {
    if (error instanceof UsageError) {
      context.warn(`${error.message}\n\n${command.help.split("\n\n")[0]}`);
      return 2;
    }
    if (!(error instanceof ContractError)) throw error;
    context.warn(error.message);
    return 1;
  }
}
