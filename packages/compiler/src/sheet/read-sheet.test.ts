import { expect, it } from "vitest";
import { readSheet } from "./read-sheet.js";

const CLEAN = 'name,new name,meaning\nblob,drop,"Café’s ""best""; €5, or less"\n';
const SEMICOLONS = CLEAN.replace(/,(?! )/g, ";");

it.each([
  ["clean", CLEAN, 2],
  ["a byte-order mark and CRLF", `\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`, 2],
  ["carriage returns alone", CLEAN.replaceAll("\n", "\r"), 2],
  ["semicolons, announced", `sep=;\n${SEMICOLONS}`, 3],
  [
    "a title with a quotation mark, and empty rows",
    `The 5" icons, by name\n;;\n${SEMICOLONS};;\n\n`,
    4,
  ],
  ["other headings", CLEAN.replace("name,new name,meaning", ' Name ,"New_Name",MEANING'), 2],
  ["spaces after commas", CLEAN.replace(/,(?! )/g, ", "), 2],
  ["in Markdown's fence", `\`\`\`csv\n${CLEAN}\`\`\`\n`, 3],
  ["a repeated header", `${CLEAN}name,new name,meaning\n`, 2],
  ["UTF-16 with tabs", Buffer.from(`\uFEFF${CLEAN.replace(/,(?! )/g, "\t")}`, "utf16le"), 2],
  ["Windows-1252", Buffer.from(CLEAN.replace("’", "\x92").replace("€", "\x80"), "latin1"), 2],
])("reads a sheet that is %s", (_, content, line) => {
  const { columns, rows } = readSheet(Buffer.from(content));
  expect(columns.map(({ field }) => field)).toEqual(["name", "new name", "meaning"]);
  expect(rows).toEqual([{ line, cells: ["blob", "drop", 'Café’s "best"; €5, or less'] }]);
});

it("warns of a column that it does not know", () => {
  expect(readSheet(Buffer.from("name,meanng,category\n")).warnings).toEqual([
    'the column "meanng" was not read.',
  ]);
});

it.each([
  ["", 'No row has the heading "name"'],
  ["name,meaning\na,é\0\n", "not UTF-8"],
  ["PK\x03\x04", "This is a workbook"],
  ["name,meaning,Meaning\n", 'line 1: two columns are called "meaning"'],
  ['name,meaning\na,b\nc,"open\nd,e\n', "line 3: a quotation mark is opened and never closed"],
])("refuses %j", (content, message) => {
  expect(() => readSheet(Buffer.from(content))).toThrow(message);
});
