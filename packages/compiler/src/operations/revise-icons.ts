import type { Editing } from "../edit/change-contract.js";
import { findCodeUses, projectPaths, requirePaths } from "../edit/code-uses.js";
import { planRevisions, type Move, type Revision } from "../edit/plan-revisions.js";
import { rewriteUses, type RewrittenCode } from "../edit/rewrite-uses.js";
import { writeRevisions } from "../edit/write-revisions.js";
import { readRecord, RECORD_FILE, recordSource } from "../import/import-record.js";
import type { Progress } from "../messages/progress.js";

export interface CodeOptions {
  /** The absolute paths of the files and folders whose uses are rewritten. */
  code: readonly string[];
  cwd: string;
}

export interface Revised {
  moves: Move[];
  code: RewrittenCode;
}

/** `import` finds an icon by its recorded name, which a swap would give to another. */
async function followInRecord(
  root: string,
  moves: readonly Move[],
  { transaction }: Editing,
): Promise<void> {
  const record = readRecord(root);
  const before = recordSource(record);
  const byName = new Map(moves.map((move) => [move.from, move]));
  for (const [key, entry] of record) {
    const move = byName.get(entry.name);
    if (move?.isMerge) record.delete(key);
    else if (move) record.set(key, { ...entry, name: move.to });
  }
  const after = recordSource(record);
  if (after !== before) await transaction.writeFormatted(RECORD_FILE, after);
}

/** Revises icons, and the code that uses them, as part of one change to the contract at `root`. */
export async function reviseIcons(
  root: string,
  revisions: readonly Revision[],
  options: CodeOptions,
  editing: Editing,
  progress?: Progress,
): Promise<Revised> {
  const { before, snapshot, transaction } = editing;
  const { cwd } = options;
  const code = requirePaths(options.code);
  const plan = planRevisions(revisions, before, snapshot);
  const { moves } = plan;

  // The use of a name that is gone breaks wherever it is, so the rest of the project is searched too.
  const gone = new Set(moves.filter(({ isKept }) => !isKept).map(({ from }) => from));
  const paths = [...code, ...(gone.size > 0 ? projectPaths(root, cwd) : [])];
  const names = moves.map(({ from }) => from);
  const search = { contract: before, names, paths, required: code, cwd };
  const files = names.length > 0 ? findCodeUses(root, search, progress) : [];

  await writeRevisions(root, plan, editing, progress);
  if (moves.length > 0) await followInRecord(root, moves, editing);
  const newNames = new Map(moves.map(({ from, to }) => [from, to]));
  const rewritten = rewriteUses(files, newNames, code, transaction);
  const left = rewritten.left.filter(({ name, reason }) => gone.has(name) || reason);
  return { moves, code: { ...rewritten, left } };
}
