import { decodeTextStrictly } from "@icon-contract/project/decode-text";
import { CsvError, parse } from "csv-parse/sync";
import { ContractError, messageOf } from "../messages/contract-error.js";
import { fromCell } from "./cell-text.js";
import { columnOf, headingOf, type Column } from "./columns.js";

const DELIMITERS = [",", ";", "\t", "|"];

export interface SheetRow {
  /** Where it starts in the file. */
  line: number;
  /** In the order of the columns. */
  cells: string[];
}

export interface Sheet {
  /** Nothing for a heading that is not one of ours. */
  columns: (Column | undefined)[];
  rows: SheetRow[];
  warnings: string[];
}

function decode(bytes: Buffer): { text: string; warnings: string[] } {
  if (["504b0304", "d0cf11e0"].includes(bytes.toString("hex", 0, 4))) {
    throw new ContractError("This is a workbook. Save or export its sheet as CSV.");
  }
  try {
    return { text: decodeTextStrictly(bytes), warnings: [] };
  } catch (cause) {
    // With a NUL or some whole UTF-8 in it, the file is damaged rather than in an older encoding.
    if (bytes.includes(0) || /[^\p{ASCII}\uFFFD]/u.test(bytes.toString())) {
      throw new ContractError(messageOf(cause), { cause });
    }
    // Without `stream`, some versions of Node read this encoding as Latin-1.
    const text = new TextDecoder("windows-1252").decode(bytes, { stream: true });
    const warning =
      "the sheet is not UTF-8, so it was read as Windows-1252. If its accents come out wrong, save it as CSV UTF-8 and apply it again.";
    return { text, warnings: [warning] };
  }
}

function parseRows(text: string, delimiter: string, firstLine: number): SheetRow[] {
  const rows: SheetRow[] = [];
  let line = firstLine;
  try {
    parse(text, {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== "\t",
      on_record(cells, { lines }) {
        rows.push({ line, cells: cells.map(fromCell) });
        line = firstLine + lines;
        return null;
      },
    });
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause;
    throw new ContractError(`line ${line}: a quotation mark is opened and never closed.`, {
      cause,
    });
  }
  return rows;
}

function isHeader(line: string, delimiter: string): boolean {
  const fields = line
    .split(delimiter)
    .map((cell) => columnOf(cell.replaceAll('"', "").trim())?.field);
  return fields.includes("name") && fields.some((field) => field && field !== "name");
}

/** The header may come after a title or notes, and shows what separates the cells. */
function findHeader(lines: readonly string[]): { index: number; delimiter: string } {
  for (const [index, line] of lines.entries()) {
    const delimiter = DELIMITERS.find((it) => isHeader(line, it));
    if (delimiter) return { index, delimiter };
  }
  throw new ContractError(
    'No row has the heading "name" beside another, such as "new name" or "meaning". `describe --out` writes a sheet to start from.',
  );
}

/** Reads CSV as spreadsheets save it. */
export function readSheet(bytes: Buffer): Sheet {
  const { text, warnings } = decode(bytes);
  // An assistant's answer may still have Markdown's fence round it.
  const lines = text.split(/\r*\n|\r/).map((line) => line.replace(/^```\w*$/, ""));
  const { index, delimiter } = findHeader(lines);
  const [header, ...rest] = parseRows(lines.slice(index).join("\n"), delimiter, index + 1);
  const headings = header?.cells ?? [];
  const columns = headings.map(columnOf);

  const known = columns.flatMap((column) => (column ? headingOf(column) : []));
  const twice = known.find((heading, place) => known.indexOf(heading) !== place);
  if (twice) throw new ContractError(`line ${index + 1}: two columns are called "${twice}".`);
  const ignored = headings.filter((heading, place) => heading && !columns[place]);
  warnings.push(...ignored.map((it) => `the column ${JSON.stringify(it)} was not read.`));

  // Sheets that were joined repeat the header.
  const isData = ({ cells }: SheetRow): boolean =>
    cells.some(Boolean) && cells.join("\n") !== headings.join("\n");
  return { columns, rows: rest.filter(isData), warnings };
}
