import { readFileSync, statSync } from "node:fs";
import { relative } from "node:path";
import { readTranslationFiles } from "../compile/read-translations.js";
import { changeContract, type Changed, type Editing } from "../edit/change-contract.js";
import { planRevisions } from "../edit/plan-revisions.js";
import { writeTranslations } from "../edit/write-translations.js";
import { about, ContractError, messageOf } from "../messages/contract-error.js";
import { count } from "../messages/count.js";
import type { Progress } from "../messages/progress.js";
import { readSheet } from "../sheet/read-sheet.js";
import { sheetEdits, type RowEdit, type SheetEdits } from "../sheet/sheet-edits.js";
import { reviseIcons, type CodeOptions, type Revised } from "./revise-icons.js";

export interface AppliedSheet extends Revised, Omit<SheetEdits, "problems"> {
  warnings: string[];
}

/** Every fault of the sheet at once, so that one pass mends them all. */
function requireGoodRows(shown: string, { edits, problems }: SheetEdits, editing: Editing): void {
  const all = [...problems];
  try {
    planRevisions(edits, editing.before, editing.snapshot);
  } catch (error) {
    if (!(error instanceof ContractError)) throw error;
    all.push(...messageOf(error).split("\n"));
  }
  if (all.length === 0) return;
  const lines = all.sort(new Intl.Collator("en", { numeric: true }).compare).map((it) => `  ${it}`);
  throw new ContractError([`${shown} has ${count(all.length, "bad row")}:`, ...lines].join("\n"));
}

/** Entries go under the old names, and follow them to the new ones with the rest of each file. */
async function translate(
  root: string,
  edits: readonly RowEdit[],
  { transaction }: Editing,
): Promise<void> {
  const files = readTranslationFiles(root);
  for (const locale of new Set(edits.flatMap(({ translations }) => [...translations.keys()]))) {
    const entries = new Map(Object.entries(files[locale] ?? {}));
    for (const { icon, translations } of edits) {
      const translation = translations.get(locale);
      if (!translation) continue;
      const key = [icon.name, ...icon.formerNames].find((it) => entries.has(it)) ?? icon.name;
      const { label, keywords } = { ...entries.get(key), ...translation };
      entries.set(key, {
        label: label || undefined,
        keywords: keywords?.length ? keywords : undefined,
      });
    }
    await writeTranslations(transaction, locale, Object.fromEntries(entries));
  }
}

/** Applies all of an edited sheet to the contract at `root` and the code, or none of it. */
export async function applySheet(
  root: string,
  options: CodeOptions & { file: string },
  progress?: Progress,
): Promise<Changed<AppliedSheet>> {
  const { file, cwd } = options;
  const shown = relative(cwd, file);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new ContractError(`There is no file ${shown}.`);
  const sheet = await about(shown, () => readSheet(readFileSync(file)));

  async function apply(editing: Editing): Promise<AppliedSheet> {
    const asked = sheetEdits(sheet, editing.before);
    requireGoodRows(shown, asked, editing);
    const { edits, emptyCells } = asked;
    await translate(root, edits, editing);
    const revised = await reviseIcons(root, edits, options, editing, progress);
    return { ...revised, edits, emptyCells, warnings: sheet.warnings };
  }
  return changeContract(root, apply, progress);
}
