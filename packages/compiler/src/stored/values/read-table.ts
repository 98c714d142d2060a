import { pipeline } from "node:stream/promises";
import { CsvError, parse, type Options } from "csv-parse";
import { parse as parseAll } from "csv-parse/sync";
import { ContractError } from "../../messages/contract-error.js";
import { chooseColumn, columnTests, noColumn } from "./choose-column.js";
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
  /** How many cells the header has. */
  width?: number;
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
  const options = { ...csvOptions(delimiter), to: TOP_ROWS, skip_records_with_error: true };
  return parseAll(head, options).map((row) => row.map((cell) => cell.trim()));
}

function isContent(row: readonly string[]): boolean {
  const text = row.join("|");
  return /[^|\s]/.test(text) && !DECORATION.test(text.slice(0, 1000));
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

interface Reading {
  delimiter: string;
  rows: string[][];
}

/** The first row that has one of the headers that `matching` gives. */
function findHeader(
  { delimiter, rows }: Reading,
  { column, isName }: ReadOptions,
  matching: (cells: string[]) => string[],
): Layout | undefined {
  const isList = delimiter === NO_DELIMITER;
  for (const [at, cells] of rows.entries()) {
    const headers = matching(cells).filter((it) => column !== undefined || !isName(it));
    const isWide = cells.filter(Boolean).length > 1;
    // A spreadsheet pads a title to the table's width, and mysql draws bars round a single column.
    const isLone =
      (isList || cells.length > 1) && headers.some((it) => column ?? LIST_HEADER.test(it));
    if (headers.length > 0 && (isWide || isLone)) {
      const header = chooseColumn(headers, column);
      return {
        delimiter,
        headerRow: at + 1,
        header,
        width: cells.length,
        index: cells.indexOf(header),
      };
    }
    // Values have begun, so what looks like a header below is one of them.
    if (column === undefined && !isWide && cells.some(isName)) break;
  }
  return undefined;
}

/** For a file without a header that says which column to read. */
function plainLayout({ delimiter, rows }: Reading, column: string | undefined): Layout {
  const content = rows.filter(isContent);
  const used = new Set(content.flatMap((row) => row.flatMap((cell, at) => (cell ? [at] : []))));
  if (column !== undefined || used.size > 1) {
    const widest = content.find((row) => row.filter(Boolean).length > 1) ?? content[0] ?? [];
    throw noColumn(widest, column);
  }
  return { delimiter, headerRow: 0, index: [...used][0] ?? 0 };
}

function findLayout(head: string, options: ReadOptions): Layout {
  const { column } = options;
  const read = (delimiter: string): Reading => ({ delimiter, rows: topRows(head, delimiter) });
  const readings = DELIMITERS.map(read).sort((a, b) => regularRows(b.rows) - regularRows(a.rows));
  const table = readings.find(({ rows }) => regularRows(rows) > 0);
  const likeliest = table ?? read(NO_DELIMITER);

  if (column !== undefined && /^[1-9]\d*$/.test(column)) {
    if (likeliest.rows.every((row) => row.length < Number(column))) {
      throw new ContractError(`There is no column ${column}.`);
    }
    return { delimiter: likeliest.delimiter, headerRow: 0, index: Number(column) - 1 };
  }
  const tests = [
    ...columnTests(column),
    ...(table || column ? [] : [(it: string) => LIST_HEADER.test(it)]),
  ];
  for (const test of tests) {
    for (const reading of table ? readings : [...readings, likeliest]) {
      const layout = findHeader(reading, options, (cells) => cells.filter(test));
      if (layout) return layout;
    }
  }
  return plainLayout(likeliest, column);
}

/** Reads a list with a value on each line, or one column of a table. Gives the column's header. */
export async function readTable(
  { head, all }: TextChunks,
  options: ReadOptions,
  onValue: OnValue,
): Promise<string | undefined> {
  const { delimiter, headerRow, header, width, index } = findLayout(head, options);
  let row = width ? -1 : 0;
  const parser = parse(csvOptions(delimiter)).on("data", (record: string[]) => {
    const value = record[index] ?? "";
    // Exports that were joined repeat their header.
    if (++row > headerRow && value.trim() !== header && isContent(record)) onValue(value, row);
  });
  // The parser is ten times slower on rows that are not as wide as its first, which may be a title.
  if (width) parser.write(`${Array(width).fill("-").join(delimiter)}\n`);
  try {
    await pipeline(all, parser);
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause;
    // Its own line numbers count the row that was added.
    const [problem = ""] = cause.message.split(":");
    const at = Number(cause.records) + Number(cause.empty_lines) + (width ? 0 : 1);
    throw new ContractError(`Row ${at} is not valid CSV: ${problem}.`, { cause });
  }
  return header;
}
