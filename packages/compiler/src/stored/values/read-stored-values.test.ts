import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { readStoredValues } from "./read-stored-values.js";
import { isEmptyValue } from "./stored-value.js";

const folder = mkdtempSync(join(tmpdir(), "stored-values-"));
afterAll(() => rmSync(folder, { recursive: true }));

const isName = (text: string) => ["house", "Trash2", "HouseIcon"].includes(text.trim());

async function read(content: string | Buffer, column?: string, name = "export.csv") {
  const file = join(folder, name);
  writeFileSync(file, content);
  const found = [];
  await readStoredValues(file, { column, isName }, (value, row) => {
    if (!isEmptyValue(value)) found.push(`${row} ${value.trim()}`);
  });
  return found;
}

describe("a list", () => {
  test.each([
    ["plain", "house\nTrash2\n", ["1 house", "2 Trash2"]],
    ["with mixed line ends and gaps", "house\r\n\r\nTrash2\rx", ["1 house", "3 Trash2", "4 x"]],
    ["under a header", 'icon_name\n"house"\nNULL\n\\N\n', ["2 house"]],
    ["under a title", "Icons in use\n\nicon\nhouse\n", ["4 house"]],
    ["whose first value ends in Icon", "HouseIcon\nHousIcon\n", ["1 HouseIcon", "2 HousIcon"]],
    ["with a stray value like a header", "house\nicon\n", ["1 house", "2 icon"]],
    [
      "with commas in a value",
      "house\nTrash2\ndata:a;b,c\n",
      ["1 house", "2 Trash2", "3 data:a;b,c"],
    ],
    ["that a spreadsheet has padded", "house,,\nTrash2,,\n", ["1 house", "2 Trash2"]],
    ["from psql", "  icon  \n--------\n house\n Trash2\n(2 rows)\n", ["3 house", "4 Trash2"]],
    ["from mysql", "+-------+\n| icon  |\n+-------+\n| house |\n+-------+\n", ["4 house"]],
  ])("is read %s", async (_, text, expected) => {
    expect(await read(text)).toEqual(expected);
  });
});

describe("a table", () => {
  const TABLE = 'id,title,icon\n1,"A, b",house\n2,"Two\nlines",Trash2\n3,None,\n';
  const VALUES = ["2 house", "3 Trash2"];

  test.each([",", ";", "\t", "|"])("is read with %j between its cells", async (delimiter) => {
    expect(await read(TABLE.replace(/,(?! )/g, delimiter))).toEqual(VALUES);
  });

  test.each([
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${TABLE}`)],
    ["UTF-16", Buffer.from(`\uFEFF${TABLE}`, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\uFEFF${TABLE}`, "utf16le").swap16()],
  ])("is read in %s", async (_, bytes) => {
    expect(await read(bytes)).toEqual(VALUES);
  });

  test("has its header found in Windows' own encoding", async () => {
    const bytes = Buffer.from("id;Ícono\n1;house\n", "latin1");
    expect(await read(bytes, "Ícono")).toEqual(["2 house"]);
  });

  test("may have a title, Excel's sep line and a repeated header", async () => {
    const text = "sep=;\nIcon export;\n;\nid;Project Icon\n1;house\nid;Project Icon\n2;Trash2\n";
    expect(await read(text)).toEqual(["5 house", "7 Trash2"]);
  });

  test("takes a column by its name or number", async () => {
    expect(await read("a,b\nhouse,Trash2\n", "B")).toEqual(["2 Trash2"]);
    expect(await read("1,house\n2,Trash2\n", "2")).toEqual(["1 house", "2 Trash2"]);
  });

  test("prefers the column that is called icon to those that mention one", async () => {
    expect(await read("icon_color,icon\nred,house\n")).toEqual(["2 house"]);
  });

  test.each([
    ["a,b\nhouse,x\n", undefined, 'Say with --column which column holds the icons: "a", "b"'],
    ["menu_icon,tab_icon\nhouse,x\n", undefined, '"menu_icon", "tab_icon"'],
    [TABLE, "symbol", 'There is no column "symbol". It has "id", "title", "icon".'],
    [TABLE, "4", "There is no column 4."],
    ['id,icon\n1,house\n2,"Trash2\n', undefined, "Row 3 is not valid CSV: Quote Not Closed"],
    ["\n", undefined, "export.csv: The file is empty."],
    ["PK\x03\x04\0\0", undefined, "This is no text file: it has a zero byte."],
  ])("is refused rather than guessed at: %j", async (text, column, message) => {
    await expect(read(text, column)).rejects.toThrow(message);
  });

  test("is read past its first chunk", async () => {
    const found = await read(`id,icon\n${"1,house\n".repeat(30_000)}2,Trash2`);
    expect([found.length, found.at(-1)]).toEqual([30_001, "30002 Trash2"]);
  });
});

describe("JSON", () => {
  const json = (text: string, column?: string) => read(text, column, "export.json");

  test.each([
    ["a list", '["house", null, "Trash2"]', ["1 house", "3 Trash2"]],
    ["records", '[{"id":1,"icon":"house"},{"id":2},{"icon":"Trash2"}]', ["1 house", "3 Trash2"]],
    ["wrapped records", '{"total":1,"rows":[{"id":1,"icon":"house"}]}', ["1 house"]],
    [
      "a record on each line",
      '{"_id":{"$oid":"a"},"icon":"house"}\n{"icon":7}\n',
      ["1 house", "2 7"],
    ],
    ["lists inside records", '[{"id":1,"icons":["house","Trash2"]}]', ["1 house", "1 Trash2"]],
    ["columns, as pandas writes them", '{"id":{"0":1},"icon":{"0":"house"}}', ["1 house"]],
    ["an empty list", "[]", []],
  ])("is read as %s", async (_, text, expected) => {
    expect(await json(text)).toEqual(expected);
  });

  test("takes a field at any depth", async () => {
    const text = '[{"look":{"symbol":"house","color":"red"}}]';
    expect(await json(text, "symbol")).toEqual(["1 house"]);
    expect(await json(text, "look.symbol")).toEqual(["1 house"]);
    await expect(json(text)).rejects.toThrow('"look.symbol", "look.color"');
  });

  test.each(['["house", ', '["house"', "[", '[{"icon":"house"},]', '{"icon":"house"}\n{"icon'])(
    "is refused if it is cut off or malformed: %s",
    async (text) => {
      await expect(json(text)).rejects.toThrow("This is not valid JSON");
    },
  );
});
