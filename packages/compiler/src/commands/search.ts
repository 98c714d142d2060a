import { printable, quoted } from "@icon-contract/project/printable";
import { openContract } from "../operations/open-contract.js";
import { searchNames, type SearchResult } from "../operations/search-names.js";
import { UsageError, type Command, type CommandContext } from "./command.js";
import { parseArguments } from "./parse-arguments.js";

const MOST_RESULTS = 10;

const help = `search <words> [--json]

Lists the ${MOST_RESULTS} best names for some words, with their meanings, in the order of searchIcons.
In an app that has no contract of its own, it searches the installed one.

  --json  Print the results as an array.`;

const options = { json: { type: "boolean" } } as const;

function describe({ meaning, keywords, deprecated }: SearchResult): string {
  const text = meaning || keywords.join(", ");
  return deprecated === undefined ? text : `Deprecated: ${deprecated}`;
}

async function run(args: string[], context: CommandContext): Promise<void> {
  const { cwd, program, log, progress } = context;
  const { positionals, values } = parseArguments({ args, options, allowPositionals: true });
  const words = positionals.join(" ").trim();
  if (!words) throw new UsageError("Give the words to search for.");

  const { name, icons } = await openContract(() => context.root, cwd, progress);
  const results = searchNames(icons, words).slice(0, MOST_RESULTS);
  if (values.json) return log(JSON.stringify(results, null, 2));
  if (results.length === 0) {
    return log(
      `No name of ${name} matches ${quoted(words)}. Try other words: a name that is not in the contract draws nothing. \`${program} add\` adds one.`,
    );
  }
  const width = Math.max(...results.map(({ name }) => name.length)) + 2;
  for (const it of results) log(printable(it.name.padEnd(width) + describe(it)).trimEnd());
}

export const search: Command = { help, run };
