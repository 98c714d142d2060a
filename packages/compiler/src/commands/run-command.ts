import { commandLine } from "@icon-contract/project/command-line";
import manifest from "../../package.json" with { type: "json" };
import { isExpected, messageOf } from "../messages/contract-error.js";
import { withNotices } from "../messages/notices.js";
import { findContract } from "../project/find-contract.js";
import { UsageError, type Command, type CommandContext, type Terminal } from "./command.js";
import { pathsFromHere } from "./paths-from-here.js";

// Loaded on demand, so that no command waits for what only another one needs.
const COMMANDS = new Map<string, [summary: string, load: () => Promise<Command>]>([
  ["init", ["Create a contract package of your own", async () => (await import("./init.js")).init]],
  [
    "adopt",
    [
      "Name every provider icon of an app, and rewrite the app",
      async () => (await import("./adopt.js")).adopt,
    ],
  ],
  [
    "add",
    [
      "Add a name, with artwork from an SVG file or an icon package",
      async () => (await import("./add.js")).add,
    ],
  ],
  [
    "rename",
    [
      "Rename an icon and keep its old name working",
      async () => (await import("./rename.js")).rename,
    ],
  ],
  [
    "check",
    [
      "Compare the contract with its last release, for CI",
      async () => (await import("./check.js")).check,
    ],
  ],
  [
    "release",
    [
      "Set the version, update the snapshot and write the changelog",
      async () => (await import("./release.js")).release,
    ],
  ],
  [
    "describe",
    [
      "Rename and describe many names through one sheet",
      async () => (await import("./describe.js")).describe,
    ],
  ],
  ["remove", ["Delete a name and its files", async () => (await import("./remove.js")).remove]],
  ["search", ["Find the name for a meaning", async () => (await import("./search.js")).search]],
  [
    "build",
    [
      "Compile the definitions into the package's files",
      async () => (await import("./build.js")).build,
    ],
  ],
  [
    "import",
    [
      "Take a folder of SVG files as drafts, or a provider's glyphs as picture names",
      async () => (await import("./import.js")).importCommand,
    ],
  ],
  [
    "redraw",
    [
      "Draw the names with another provider's glyphs",
      async () => (await import("./redraw.js")).redraw,
    ],
  ],
  [
    "gallery",
    [
      "Write a static site that shows the contract",
      async () => (await import("./gallery.js")).gallery,
    ],
  ],
  [
    "export",
    [
      "Write the icons as SVG or PNG files, or as an Iconify set",
      async () => (await import("./export.js")).exportCommand,
    ],
  ],
]);

function overview(program: string): string {
  const rows = [...COMMANDS].map(([name, [summary]]) => `  ${name.padEnd(10)}${summary}`);
  return `Usage: ${program} <command> [--contract <folder>]

${rows.join("\n")}

Without --contract, a command uses the contract that it is run in, or the project's only one.
\`${program} <command> --help\` gives the details.
Exit codes: 0 done, 1 refused or failed, 2 wrong usage.`;
}

const isHelp = (arg: string): boolean => arg === "--help" || arg === "-h";

/** Takes `--contract`, which every command has, out of the arguments. */
function takeContract(argv: string[]): { words: string[]; folders: string[] } {
  const [words, folders]: [string[], string[]] = [[], []];
  const rest = argv.values();
  for (const word of rest) {
    if (word === "--contract") folders.push(rest.next().value ?? "");
    else if (word.startsWith("--contract=")) folders.push(word.slice("--contract=".length));
    else words.push(word);
  }
  return { words, folders };
}

async function helpOf(command: Command, context: CommandContext): Promise<string> {
  const more = await command.moreHelp?.(context).catch((error: unknown) => {
    if (!isExpected(error)) throw error;
  });
  return `Usage: ${context.program} ${command.help}${more ? `\n\n${more}` : ""}`;
}

/** Runs `icon-contract …` and gives its exit code. `contract` is the default of `--contract`. */
export async function runCommand(
  argv: string[],
  terminal: Terminal,
  contract?: string,
): Promise<number> {
  const { cwd } = terminal;
  let root: string | undefined;
  const shown = (line: string): string =>
    root && !contract ? pathsFromHere(line, root, cwd) : line;
  const log = (line: string): void => terminal.log(shown(line));
  const warn = (line: string): void => terminal.warn(shown(line));
  const program = commandLine(contract ?? cwd);
  // npm needs `--` before a script's arguments. pnpm does not, and passes it on.
  const { words, folders } = takeContract(argv[0] === "--" ? argv.slice(1) : argv);
  const [name, ...args] = words[0] === "help" ? [...words.slice(1), "--help"] : words;
  if (name === undefined) {
    warn(overview(program));
    return 2;
  }
  if (isHelp(name)) {
    log(overview(program));
    return 0;
  }
  if (name === "--version") {
    log(manifest.version);
    return 0;
  }
  const command = await COMMANDS.get(name)?.[1]();
  if (!command) {
    warn(`There is no command ${JSON.stringify(name)}.\n\n${overview(program)}`);
    return 2;
  }

  const context: CommandContext = {
    ...terminal,
    log,
    warn,
    program,
    get root() {
      return (root ??= findContract(cwd, folders[0] ?? contract));
    },
  };
  try {
    if (folders.length > 1) throw new UsageError("--contract is given twice.");
    if (/^(--|$)/.test(folders[0] ?? ".")) throw new UsageError("--contract needs a folder.");
    if (args.some(isHelp)) log(await helpOf(command, context));
    else await withNotices(warn, () => command.run(args, context));
    return 0;
  } catch (error) {
    if (error instanceof UsageError) {
      warn(`${error.message}\n\nUsage: ${program} ${command.help.split("\n\n")[0]}`);
      return 2;
    }
    if (!isExpected(error)) throw error;
    warn(messageOf(error));
    return 1;
  }
}
