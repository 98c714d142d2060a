import { realpathSync } from "node:fs";
import { sep } from "node:path";
import { wouldRepeatKey } from "@icon-contract/syntax/repeated-key";
import { respell } from "@icon-contract/syntax/respell";
import type { Transaction } from "../files/transaction.js";
import { isInside, type CodeFile, type CodeUse } from "./code-uses.js";
import { applySplices, type Splice } from "./object-syntax.js";

/** A use that still has the old name. */
export interface LeftUse {
  path: string;
  line: number;
  name: string;
  /** False for a string that only equals the name. */
  isCertain: boolean;
  /** Why it stays although it lies under the paths that were rewritten. */
  reason?: string | undefined;
}

export interface RewrittenCode {
  uses: number;
  files: number;
  left: LeftUse[];
}

export function leftUse({ path, failure }: CodeFile, use: CodeUse, reason?: string): LeftUse {
  const unparsed = failure && `the file does not parse: ${failure}`;
  const isCertain = use.found !== undefined;
  return { path, line: use.line, name: use.name, isCertain, reason: reason ?? unparsed };
}

function leadsOut(path: string, paths: readonly string[]): boolean {
  const real = realpathSync(path);
  const isOurs = (it: string): boolean =>
    isInside(real, it) && !real.slice(it.length).split(sep).includes("node_modules");
  return !paths.some(isOurs);
}

/** Writes the new names into those of the files that lie under `paths`, all in one pass. */
export function rewriteUses(
  files: readonly CodeFile[],
  moves: ReadonlyMap<string, string>,
  paths: readonly string[],
  transaction: Transaction,
): RewrittenCode {
  const result: RewrittenCode = { uses: 0, files: 0, left: [] };
  for (const file of files) {
    const isAskedFor = paths.some((it) => isInside(file.path, it));
    const isLink = isAskedFor && realpathSync(file.path) !== file.path;
    // The file that it leads to is rewritten under its own path.
    if (isLink && !leadsOut(file.path, paths)) continue;

    const splices: Splice[] = [];
    for (const use of file.uses) {
      const { found, name } = use;
      const leave = (reason?: string): void => void result.left.push(leftUse(file, use, reason));
      const edit = found && respell(found, file.text, moves.get(name) ?? name);
      if (!found || !isAskedFor) leave();
      else if (isLink) leave("the file is a link to one elsewhere");
      else if (found.isShared) leave("other code reads this string too");
      else if (wouldRepeatKey(found.node, name, moves))
        leave("the merged name is beside it already");
      else if (!edit) leave("the name is put together from pieces");
      else splices.push({ start: edit.range[0], end: edit.range[1], text: edit.text });
    }
    if (splices.length === 0) continue;
    transaction.write(file.path, file.encode(applySplices(file.text, splices)));
    result.uses += splices.length;
    result.files++;
  }
  return result;
}
