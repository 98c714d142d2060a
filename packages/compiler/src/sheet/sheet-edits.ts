import { nameKey } from "@icon-contract/contracts/name-key";
import { quoted } from "@icon-contract/project/printable";
import { findIcon } from "../edit/find-icon.js";
import type { Description, Revision } from "../edit/plan-revisions.js";
import { ContractError } from "../messages/contract-error.js";
import { didYouMean } from "../messages/did-you-mean.js";
import type { CompiledIcon, Contract, Translation } from "../model/contract.js";
import { joinKeywords, splitKeywords } from "./cell-text.js";
import { headingOf } from "./columns.js";
import type { Sheet, SheetRow } from "./read-sheet.js";

/** An empty cell changes nothing, so that a sheet need only hold what is new. This empties a field. */
export const CLEAR = "-";

/** What a spreadsheet leaves of text that it took for a formula. */
const FORMULA_ERROR = /^(#(NAME\?|VALUE!|REF!|ERROR!|DIV\/0!|N\/A|NUM!|NULL!)|Err:\d+)$/;

export interface RowEdit extends Revision {
  /** By locale. A field that is present and empty is cleared. */
  translations: Map<string, Translation>;
}

export interface SheetEdits {
  /** The rows that change something. */
  edits: RowEdit[];
  /** A message for each row that cannot be applied. */
  problems: string[];
  /** How many empty cells stand where the contract has a value. */
  emptyCells: number;
}

/** The cells of a row by their headings. */
function cellsOf({ cells }: SheetRow, { columns }: Sheet): Map<string, string> {
  if (cells.slice(columns.length).some(Boolean)) {
    throw new ContractError(
      "the row has more cells than the header. Put quotes round text that has a comma or a semicolon.",
    );
  }
  const entries = columns.flatMap((column, place): [string, string][] =>
    column ? [[headingOf(column), cells[place] ?? ""]] : [],
  );
  return new Map(entries);
}

function requireCategory(text: string, { categories }: Contract): string {
  const category = categories.find((it) => nameKey(it) === nameKey(text));
  if (category) return category;
  throw new ContractError(
    `there is no category ${JSON.stringify(text)}.${didYouMean(text, categories)} The categories are ${categories.join(", ")}, and icon-contract.config.ts can add more.`,
  );
}

/** What a sheet asks of a contract. */
export function sheetEdits(sheet: Sheet, contract: Contract): SheetEdits {
  const result: SheetEdits = { edits: [], problems: [], emptyCells: 0 };
  const byName = new Map(contract.icons.map((icon) => [icon.name, icon]));
  const byKey = new Map(contract.icons.map((icon) => [nameKey(icon.name), icon]));
  const seen = new Map<CompiledIcon, number>();
  const locales = new Set(sheet.columns.flatMap((column) => column?.locale ?? []));

  function readRow(row: SheetRow): RowEdit {
    const cells = cellsOf(row, sheet);
    const name = cells.get("name");
    if (!name) throw new ContractError("the row has no name.");
    // A spreadsheet may have changed the case, as of "true".
    const icon = byName.get(name) ?? byKey.get(nameKey(name)) ?? findIcon(name, contract);
    if (seen.has(icon)) throw new ContractError(`"${icon.name}" is on line ${seen.get(icon)} too.`);
    seen.set(icon, row.line);

    /** The text of a cell, if that is not what the contract has. */
    function changed(heading: string, current = ""): string | undefined {
      const cell = cells.get(heading);
      if (cell === "" && current) result.emptyCells++;
      if (!cell || cell === current) return undefined;
      if (FORMULA_ERROR.test(cell)) {
        throw new ContractError(
          `${heading} is ${cell}: the spreadsheet took the text for a formula. Start it with an apostrophe.`,
        );
      }
      if (/[^\P{Cc}\n\t]/u.test(cell)) {
        throw new ContractError(`${heading} has a control character: ${quoted(cell)}.`);
      }
      return cell !== CLEAR ? cell : current ? "" : undefined;
    }
    function changedList(heading: string, current: readonly string[] = []): string[] | undefined {
      const text = changed(heading, joinKeywords(current));
      const list = text === undefined ? undefined : splitKeywords(text);
      return list && joinKeywords(list) !== joinKeywords(current) ? list : undefined;
    }

    const meaning = changed("meaning", icon.meaning);
    if (meaning === "") throw new ContractError("a name cannot lose its meaning.");
    const categoryText = changed("category", icon.category);
    const category = categoryText ? requireCategory(categoryText, contract) : icon.category;
    const description: Description = withoutUnset({
      meaning,
      category: category === icon.category ? undefined : category,
      keywords: changedList("keywords", icon.keywords),
      deprecated: changed("deprecated", icon.deprecated),
    });

    const translations = new Map<string, Translation>();
    for (const locale of locales) {
      const current = contract.translations[locale]?.[icon.name];
      const translation = withoutUnset({
        label: changed(headingOf({ field: "label", locale }), current?.label),
        keywords: changedList(headingOf({ field: "keywords", locale }), current?.keywords),
      });
      if (Object.keys(translation).length > 0) translations.set(locale, translation);
    }
    const to = changed("new name") || icon.name;
    return { icon, to, description, translations, origin: `line ${row.line}: ` };
  }

  for (const row of sheet.rows) {
    try {
      const edit = readRow(row);
      const fields = Object.keys(edit.description).length + edit.translations.size;
      if (fields > 0 || edit.to !== edit.icon.name) result.edits.push(edit);
    } catch (error) {
      if (!(error instanceof ContractError)) throw error;
      result.problems.push(`line ${row.line}: ${error.message}`);
    }
  }
  return result;
}

function withoutUnset<T extends object>(fields: T): Partial<T> {
  const set: Partial<T> = { ...fields };
  for (const key in set) if (set[key] === undefined) Reflect.deleteProperty(set, key);
  return set;
}
