import { resolve } from "node:path";
import { quoted } from "@icon-contract/project/printable";
import { CURRENT_COLOR, normalizeColor } from "@icon-contract/svg/color";
import { iconifyPrefix } from "../export/iconify-set.js";
import { count } from "../messages/count.js";
import {
  EXPORT_FORMATS,
  exportIcons,
  NOTICES_FILE,
  PNG_SIZE,
  type ExportOptions,
} from "../operations/export-icons.js";
import { openContract } from "../operations/open-contract.js";
import { UsageError, type Command, type CommandContext } from "./command.js";
import { parseArguments } from "./parse-arguments.js";

const MAX_SIZE = 2048;

const help = `export --out <folder> --format svg|png|iconify [--size <px>] [--color <css>] [--variant filled]

Writes <name>.svg or <name>.png for every current and former name, or one icons.json in
Iconify's format. Other files in the folder stay. In an app that has no contract of its
own, it exports the installed one.

  --size <px>       The width and height, up to ${MAX_SIZE}, which also choose among a name's
                    drawings per size. A PNG has ${PNG_SIZE} by default.
  --color <css>     The colour of all that follows the text. A PNG is black by default.
  --variant filled  The filled drawing, where a name has one.`;

const text = { type: "string" } as const;
const options = { out: text, format: text, size: text, color: text, variant: text };

function oneOf<T extends string>(
  flag: string,
  value: string | undefined,
  allowed: readonly T[],
): T {
  const found = allowed.find((it) => it === value?.toLowerCase());
  if (found) return found;
  const list = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(allowed);
  throw new UsageError(
    `${flag} must be ${list}${value === undefined ? "" : `, not ${quoted(value)}`}.`,
  );
}

function readSize(value: string): number {
  const size = Number(/^(\d+)(px)?$/.exec(value)?.[1]);
  if (size >= 1 && size <= MAX_SIZE) return size;
  throw new UsageError(
    `--size must be a whole number of pixels from 1 to ${MAX_SIZE}, not ${quoted(value)}.`,
  );
}

function readColor(value: string): string | undefined {
  const color = normalizeColor(value.trim());
  if (color) return color === CURRENT_COLOR ? undefined : color;
  throw new UsageError(
    `--color ${quoted(value)} is not a colour. Give a CSS colour, such as "#0b5fff", tomato or "rgb(11 95 255)". A file cannot read a CSS variable.`,
  );
}

async function run(args: string[], context: CommandContext): Promise<void> {
  const { cwd, log, progress } = context;
  const {
    out,
    format,
    size,
    color,
    variant = "regular",
  } = parseArguments({ args, options }).values;
  if (!out) throw new UsageError("--out is missing.");
  const asked: ExportOptions = {
    out: resolve(cwd, out),
    format: oneOf("--format", format, EXPORT_FORMATS),
    size: size === undefined ? undefined : readSize(size),
    color: color === undefined ? undefined : readColor(color),
    variant: oneOf("--variant", variant, ["regular", "filled"]),
  };

  const contract = await openContract(() => context.root, cwd, progress);
  const files = await exportIcons(contract, asked, progress);
  const names = count(contract.icons.length, "name");
  log(
    asked.format === "iconify"
      ? `Wrote ${names} to icons.json in ${out}, with the prefix ${iconifyPrefix(contract.name)}.`
      : `Wrote ${names} to ${out}, as ${asked.format.toUpperCase()} files.`,
  );
  if (files.includes(NOTICES_FILE)) log(`${NOTICES_FILE} there has the licences of the artwork.`);
}

export const exportCommand: Command = { help, run };
