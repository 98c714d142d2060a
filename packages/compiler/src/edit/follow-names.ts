import { CONFIG_FILE } from "@icon-contract/contracts/find-contracts";
import ts from "typescript";
import { readConfig } from "../compile/read-config.js";
import { readTranslationFiles, type TranslationFile } from "../compile/read-translations.js";
import { ContractError } from "../messages/contract-error.js";
import { mergeTranslation, namesOf } from "../model/contract.js";
import type { Editing } from "./change-contract.js";
import { editSource } from "./edit-source.js";
import { applySplices, exportedObject, replace, valueOf, type Splice } from "./object-syntax.js";
import { writeTranslations } from "./write-translations.js";

/** From each name that changes to its new name, or to nothing if it is removed. */
export type NameMoves = ReadonlyMap<string, string | undefined>;

function moveInList(list: ts.ArrayLiteralExpression, moves: NameMoves): Splice[] {
  const seen = new Set<string>();
  return list.elements.flatMap((element, index) => {
    if (!ts.isStringLiteralLike(element)) return [];
    const to = moves.has(element.text) ? moves.get(element.text) : element.text;
    if (to === undefined || seen.has(to)) {
      const end = list.elements[index + 1]?.pos ?? list.elements.end;
      return [{ start: element.getStart(), end, text: "" }];
    }
    seen.add(to);
    return to === element.text ? [] : [replace(element, JSON.stringify(to))];
  });
}

function moveInSubsets(source: string, moves: NameMoves): string {
  const splices: Splice[] = [];
  function visit(node: ts.Node): void {
    if (ts.isArrayLiteralExpression(node)) splices.push(...moveInList(node, moves));
    ts.forEachChild(node, visit);
  }
  const subsets = valueOf(exportedObject(source), "subsets");
  if (subsets) visit(subsets);
  return applySplices(source, splices);
}

async function followInSubsets(editing: Editing, root: string, moves: NameMoves): Promise<void> {
  const listed = async (): Promise<string[]> =>
    Object.values((await readConfig(root)).subsets ?? {}).flat();
  if (!(await listed()).some((name) => moves.has(name))) return;
  await editing.transaction.writeFormatted(
    CONFIG_FILE,
    editSource(root, CONFIG_FILE, (source) => moveInSubsets(source, moves)),
  );
  // A list that is computed cannot be edited. A former name in it still counts, a removed one not.
  const lost = (await listed()).find((name) => moves.has(name) && !moves.get(name));
  if (lost !== undefined && ![...moves.values()].includes(lost)) {
    throw new ContractError(
      `Cannot edit ${CONFIG_FILE}: a subset takes "${lost}" from elsewhere. Take it out there first.`,
    );
  }
}

function moveInTranslations(entries: TranslationFile, moves: NameMoves): TranslationFile {
  const moved = new Map(Object.entries(entries).filter(([name]) => !moves.has(name)));
  for (const [name, entry] of Object.entries(entries)) {
    const to = moves.get(name);
    if (to === undefined) continue;
    // In a merge the name that stays keeps its label, and gains the other's keywords.
    const staying = moved.get(to);
    const keywords = [...new Set([...(staying?.keywords ?? []), ...(entry.keywords ?? [])])];
    moved.set(to, {
      ...mergeTranslation(entry, staying),
      keywords: keywords.length > 0 ? keywords : undefined,
    });
  }
  return Object.fromEntries(moved);
}

/** Makes the subsets and translations follow renames, merges and removals of current names. */
export async function followNames(editing: Editing, root: string, moves: NameMoves): Promise<void> {
  // Either file may still spell an icon by a former name.
  const all: NameMoves = new Map(
    editing.before.icons
      .filter(({ name }) => moves.has(name))
      .flatMap((icon) => namesOf(icon).map((name) => [name, moves.get(icon.name)])),
  );
  await followInSubsets(editing, root, all);
  for (const [locale, entries] of Object.entries(readTranslationFiles(root))) {
    if (!Object.keys(entries).some((name) => all.has(name))) continue;
    await writeTranslations(editing.transaction, locale, moveInTranslations(entries, all));
  }
}
