import { relative } from "node:path";
import { printable } from "@icon-contract/project/printable";
import type { LeftUse, RewrittenCode } from "../edit/rewrite-uses.js";
import { count } from "../messages/count.js";
import type { CommandContext } from "./command.js";

/** A name such as `user` is also a common word. */
const MAX_DOUBTFUL = 30;

/** Lists the places that still have a name, the certain ones first. */
export function reportLeftUses(left: readonly LeftUse[], { cwd, log }: CommandContext): void {
  const place = ({ path, line, name, reason }: LeftUse): string =>
    printable(`  ${relative(cwd, path)}:${line}  "${name}"${reason ? ` (${reason})` : ""}`);
  const certain = left.filter(({ isCertain }) => isCertain);
  const doubtful = left.filter(({ isCertain }) => !isCertain);
  if (certain.length > 0) {
    log(`${count(certain.length, "use")} left behind, to change by hand:`);
    for (const use of certain) log(place(use));
  }
  if (doubtful.length > 0) {
    log(
      `${count(doubtful.length, "other string")} with the same text, which may or may not name the icon:`,
    );
    for (const use of doubtful.slice(0, MAX_DOUBTFUL)) log(place(use));
    if (doubtful.length > MAX_DOUBTFUL) log(`  and ${doubtful.length - MAX_DOUBTFUL} more`);
  }
}

/** Says what became of the app's code. `paths` are those of `--code`. */
export function reportCode(
  code: RewrittenCode,
  paths: readonly string[],
  context: CommandContext,
): void {
  if (paths.length > 0)
    context.log(`Rewrote ${count(code.uses, "use")} in ${count(code.files, "file")}.`);
  reportLeftUses(code.left, context);
  if (paths.length === 0 && code.left.some(({ isCertain }) => isCertain)) {
    context.log("With --code <path>, the command rewrites such uses itself.");
  }
}
