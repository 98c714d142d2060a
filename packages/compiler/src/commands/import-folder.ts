import { relative, resolve } from "node:path";
import { printable } from "@icon-contract/project/printable";
import { ContractError } from "../messages/contract-error.js";
import { count } from "../messages/count.js";
import { importFiles, type Imported } from "../operations/import-files.js";
import { COLORS_HELP, colorsOption } from "./colors-option.js";
import { UsageError, type CommandContext } from "./command.js";

export const FOLDER_OPTIONS = {
  colors: { type: "string" },
  replace: { type: "boolean" },
  canvas: { type: "boolean" },
  "no-canvas": { type: "boolean" },
  "standard-meanings": { type: "boolean" },
  notice: { type: "string" },
} as const;

export const FOLDER_SYNOPSIS = `import <folder or file>... [--colors auto|original|current] [--replace]
         [--canvas | --no-canvas] [--standard-meanings] [--notice <file>]`;

export const FOLDER_HELP = `Makes a draft of each SVG file, in the folder or below it, and rebuilds the package.
"Arrow Left.svg" and ic_arrow_left_24.svg both give arrow-left, and arrow-left-filled.svg
or arrow-left-solid.svg is its filled variant. bell-16.svg, bell-24.svg and 32/bell.svg are
the sizes of one name. A second run takes in only what has changed.
A file that cannot be taken is reported and the rest go on; the exit code is then 1.

  --colors       ${COLORS_HELP}
  --replace      Also redraw names that the contract has from elsewhere, such as standard ones
  --canvas       Give the contract the files' grid and stroke. An empty one takes them anyway
  --no-canvas    Do not, even for an empty contract
  --standard-meanings
                 Give each draft that has a standard name that name's meaning and mirroring
  --notice       The artwork's licence, as a text file. A LICENSE in the folder is taken anyway`;

interface FolderValues {
  colors?: string | undefined;
  replace?: boolean | undefined;
  canvas?: boolean | undefined;
  "no-canvas"?: boolean | undefined;
  "standard-meanings"?: boolean | undefined;
  notice?: string | undefined;
}

const MAX_LISTED = 40;

function list(names: readonly string[]): string {
  const more = names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : "";
  return names.slice(0, MAX_LISTED).join(", ") + more;
}

function offerLines({ offers }: Imported): string[] {
  if (offers.length === 0) return [];
  const lines = offers
    .slice(0, MAX_LISTED)
    .map(
      ({ name, meaning, mirror }) =>
        `  ${name}: ${printable(meaning)}${mirror ? " It mirrors in right-to-left text." : ""}`,
    );
  return [
    `The standard contract has a meaning for ${count(offers.length, "draft")}:`,
    ...lines,
    ...(offers.length > MAX_LISTED ? [`  and ${offers.length - MAX_LISTED} more`] : []),
    "Rename any that mean something else. Then run this import again with --standard-meanings to take the rest.",
  ];
}

/** The part of `import` that takes SVG files. */
export async function importFolder(
  positionals: readonly string[],
  values: FolderValues,
  { root, cwd, program, log, warn, progress }: CommandContext,
): Promise<void> {
  if (values.canvas && values["no-canvas"]) {
    throw new UsageError("Give --canvas or --no-canvas, not both.");
  }
  if (values.notice?.trim() === "") throw new UsageError("--notice is blank.");
  const options = {
    colors: colorsOption(values.colors),
    replace: values.replace,
    takeCanvas: values["no-canvas"] ? false : values.canvas,
    standardMeanings: values["standard-meanings"],
    notice: values.notice && resolve(cwd, values.notice),
  };
  const paths = positionals.map((path) => resolve(cwd, path));
  const { result, target, warnings } = await importFiles(root, paths, options, progress);
  const { added, updated, unchanged, leftOut, canvas, notices } = result;

  const shown = (file: string): string => printable(relative(cwd, file));
  for (const [name, lines] of warnings) {
    for (const line of lines) warn(`Warning: "${name}" ${line}`);
  }
  for (const { file, reason, rival } of leftOut) {
    warn(`${shown(file)}: ${reason}${rival ? ` It went to ${shown(rival)}.` : ""}`);
  }
  const isDraft = new Map(target.icons.map(({ name, meaning }) => [name, meaning === ""]));
  const drafts = added.filter((name) => isDraft.get(name));
  const described = added.filter((name) => !isDraft.get(name));
  if (drafts.length > 0) log(`Added ${count(drafts.length, "draft")}: ${list(drafts)}`);
  if (described.length > 0) {
    log(`Added ${count(described.length, "name")} with the standard meaning: ${list(described)}`);
  }
  if (updated.length > 0) log(`Updated ${count(updated.length, "name")}: ${list(updated)}`);
  if (unchanged.length > 0) log(`${count(unchanged.length, "name")} unchanged.`);
  if (canvas) log(`The contract now has the files' canvas: ${JSON.stringify(canvas)}`);
  for (const path of notices) log(`Copied the artwork's licence to ${shown(resolve(root, path))}.`);
  for (const line of offerLines(result)) log(line);
  if (drafts.length > 0) {
    log(
      `The contract is at ${target.version}. Write each draft's meaning in icons/<name>.ts, or all of them with \`${program} describe\`, before \`${program} release\`; \`${program} check\` lists them.`,
    );
  }
  if (leftOut.length > 0) throw new ContractError(`Left out ${count(leftOut.length, "file")}.`);
}
