import { pipeline } from "node:stream/promises";
import { CsvError, parse, type Options } from "csv-parse";
import { parse as parseAll } from "csv-parse/sync";
import { ContractError } from "../../messages/contract-error.js";
import { chooseColumn, matchingColumns } from "./choose-column.js";
import type { OnValue, ReadOptions } from "./stored-value.js";
import type { TextChunks } from "./text-chunks.js";

const DELIMITERS = [",", ";", "\t", "|"];
/** No text file has it, so each line is one value. */
const NO_DELIMITER = "\0";
/** A title and notes may stand above the header. */
const TOP_ROWS = 30;
const LIST_HEADER = /^(\w+[_.])?(icons?([_ ]?(name|url|key|id))?|name|value)$/i;
/** What psql, mysql and Markdown draw round a table, and Excel's line that names the delimiter. */
const DECORATION =
  /^\s*([-+|: ]*---[-+|: ]*|\(\d+ rows?( affected)?\)|\d+ rows? in set.*|sep=.?)\s*$/;

interface Layout {
  delimiter: string;
  /** The header's row, or 0 without one. */
  headerRow: number;
  header?: string;
  index: number;
}

function csvOptions(delimiter: string): Options {
  return {
    delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
    // A quote that is never closed would otherwise hold the rest of the file in memory.
    max_record_size: 1 << 24,
  };
}

function topRows(head: string, delimiter: string): string[][] {
  // The head may end inside a record.
  return parseAll(head, { ...csvOptions(delimiter), to: TOP_ROWS, skip_records_with_error: true });
}

function isContent(row: readonly string[]): boolean {
  return row.some((cell) => cell.trim() !== "") && !DECORATION.test(row.join("|"));
}

/** How many rows have as many cells as the last one, if that is more than one. */
function regularRows(rows: readonly string[][]): number {
  const widths = rows.filter(isContent).map((row) => row.length);
  const counts = widths.map((width) =>
    width > 1 ? widths.filter((it) => it === width).length : 0,
  );
  const most = Math.max(0, ...counts);
  return most * 2 > widths.length ? most : 0;
}

function findLayout(head: string, { column, isName }: ReadOptions): Layout {
  const readings = DELIMITERS.map((delimiter) => ({ delimiter, rows: topRows(head, delimiter) }));
  const [table] = readings
    .filter(({ rows }) => regularRows(rows) > 0)
    .sort((a, b) => regularRows(b.rows) - regularRows(a.rows));
  const list = { delimiter: NO_DELIMITER, rows: topRows(head, NO_DELIMITER) };

  for (const { delimiter, rows } of [...(table ? [table] : []), ...readings, list]) {
    const isList = delimiter === NO_DELIMITER;
    if (isList && table) break;
    for (const [at, row] of rows.entries()) {
      const cells = row.map((cell) => cell.trim());
      const found =
        isList && column === undefined
          ? cells.filter((it) => LIST_HEADER.test(it))
          : matchingColumns(cells, column);
      const headers = column === undefined ? found.filter((it) => !isName(it)) : found;
      // A title's row has one cell, though a spreadsheet pads it to the table's width.
      const isWide = cells.filter(Boolean).length > 1 || /^\|.*\|$/.test(cells.join("|"));
      const isPadded = cells.length > 1 && headers.some((it) => column ?? LIST_HEADER.test(it));
      if (headers.length > 0 && (isList || isWide || isPadded)) {
        const header = chooseColumn(headers, column);
        return { delimiter, headerRow: at + 1, header, index: cells.indexOf(header) };
      }
      // Values have begun, so what looks like a header below is one of them.
      if (column === undefined && (isList || !isWide) && cells.some(isName)) break;
    }
  }

  const { delimiter, rows } = table ?? list;
  if (column !== undefined && /^[1-9]\d*$/.test(column)) {
    if (!rows.some((row) => row.length >= Number(column))) {
      throw new ContractError(`There is no column ${column}.`);
    }
    return { delimiter, headerRow: 0, index: Number(column) - 1 };
  }
  const first = (rows.find(isContent) ?? []).map((cell) => cell.trim());
  const filled = new Set(
    rows.filter(isContent).flatMap((row) => row.flatMap((it, at) => (it.trim() ? [at] : []))),
  );
  if (column !== undefined || filled.size > 1)
    chooseColumn(first.length > 1 || column ? first : [], column);
  return { delimiter, headerRow: 0, index: [...filled][0] ?? 0 };
}

/** Reads a list with a value on each line, or one column of a table. Gives the column's header. */
export async function readTable(
  { head, all }: TextChunks,
  options: ReadOptions,
  onValue: OnValue,
): Promise<string | undefined> {
  const { delimiter, headerRow, header, index } = findLayout(head, options);
  let row = 0;
  function take(record: string[]): null {
    const value = record[index] ?? "";
    // Exports that were joined repeat their header.
    if (++row > headerRow && value.trim() !== header && isContent(record)) onValue(value, row);
    return null;
  }
  try {
    await pipeline(all, parse({ ...csvOptions(delimiter), on_record: take }).resume());
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause;
    throw new ContractError(`Row ${row + 1} is not valid CSV: ${cause.message}`, { cause });
  }
  return header;
}
