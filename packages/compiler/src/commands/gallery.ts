import { relative, resolve } from "node:path";
import { count } from "../messages/count.js";
import { writeGallery } from "../operations/write-gallery.js";
import { UsageError, type Command, type CommandContext } from "./command.js";
import { parseArguments } from "./parse-arguments.js";

const help = `gallery --out <folder>

Builds the contract and writes a static site of it: every name with its meaning, a search, and
a box that checks a backend's JSON. It is one file, index.html, which works at any address and
from the disk. React and React DOM come from your project.

  --out  The site's folder. Its other files stay, and so does an index.html that is not a gallery`;

async function run(args: string[], context: CommandContext): Promise<void> {
  const { values } = parseArguments({ args, options: { out: { type: "string" } } });
  if (!values.out) throw new UsageError("--out is missing. It names the folder to write to.");

  const { root, cwd, log, progress } = context;
  const out = resolve(cwd, values.out);
  const { contract, page } = await writeGallery(root, { out, cwd }, progress);
  const names = count(contract.icons.length, "name");
  log(`Wrote the gallery of ${contract.name}, with ${names}, to ${relative(cwd, page)}.`);
  log("Open it in a browser, or put it on any static host.");
}

export const gallery: Command = { help, run };
