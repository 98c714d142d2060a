import { nameKey } from "@icon-contract/contracts/name-key";
import { quoted } from "@icon-contract/project/printable";
import { ContractError } from "../../messages/contract-error.js";

const MOST_LISTED = 20;

function mentionsIcons(column: string): boolean {
  const words = column.split(/[_. -]|(?=[A-Z][a-z])/);
  return words.length <= 4 && words.some((word) => /^icons?$/i.test(word));
}

/** Tests for the column that is called `wanted`, or else that holds icons, the strictest first. */
export function columnTests(wanted: string | undefined): ((column: string) => boolean)[] {
  if (wanted === undefined)
    return [(it) => /(^|\.)icons?(name)?$/.test(nameKey(it)), mentionsIcons];
  return [
    (it) => it === wanted,
    (it) => nameKey(it) === nameKey(wanted),
    (it) => it.endsWith(`.${wanted}`),
  ];
}

function list(columns: readonly string[]): string {
  const shown = columns.slice(0, MOST_LISTED).map((it) => quoted(it.slice(0, 40)));
  return shown.join(", ") + (columns.length > MOST_LISTED ? " and more" : "");
}

/** The error for a file in which none of `columns` is clearly the one to read. */
export function noColumn(columns: readonly string[], wanted?: string): ContractError {
  return new ContractError(
    wanted === undefined
      ? `Say with --column which column holds the icons: ${list(columns)}. A table's column may also be given by its number.`
      : `There is no column ${quoted(wanted)}. It has ${list(columns) || "none"}.`,
  );
}

/** The one column to read. Throws if there is none, or if that would be a guess. */
export function chooseColumn(columns: readonly string[], wanted: string | undefined): string {
  const found = columnTests(wanted)
    .map((test) => columns.filter(test))
    .find((it) => it.length > 0);
  if (!found && wanted !== undefined) throw noColumn(columns, wanted);
  const [only, second] = found ?? columns;
  if (only === undefined || second !== undefined) throw noColumn(found ?? columns);
  return only;
}
