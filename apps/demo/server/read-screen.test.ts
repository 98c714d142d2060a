import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { test } from "../test/demo-fixture.js";
import { readScreen } from "./read-screen.js";

const TEXT = readFileSync(new URL("../test/screen.json", import.meta.url), "utf8");
const EMPTY = { navigation: [], toolbar: [], statuses: [] };
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const screenWith = (fields: object) => JSON.stringify({ ...EMPTY, ...fields });

test.for<[string, string | Buffer]>([
  ["UTF-8 with a byte-order mark", `\uFEFF${TEXT}`],
  ["CRLF", TEXT.replaceAll("\n", "\r\n")],
  ["UTF-16LE with a mark", utf16(`\uFEFF${TEXT}`)],
  ["UTF-16BE with a mark", utf16(`\uFEFF${TEXT}`).swap16()],
  ["UTF-16LE without one", utf16(TEXT)],
  ["UTF-16BE without one", utf16(TEXT).swap16()],
])("reads a file saved as %s", async ([, bytes], { dataFile }) => {
  writeFileSync(dataFile, bytes);
  expect(await readScreen(dataFile)).toEqual({ file: dataFile, screen: JSON.parse(TEXT) });
});

test.for<[string, string | Buffer]>([
  ["it is empty", " \n"],
  ["Line 2 is not UTF-8 or UTF-16. Save the file as UTF-8.", Buffer.from('[\n"é"]', "latin1")],
  ["This is not UTF-8 or UTF-16", Buffer.from("fffe00005b0000005d000000", "hex")],
  ["line 2, column 5: remove the comma before ]", "[1,\r\n    ]"],
  ["line 1, column 3: JSON has no comments", "{ // menu\n}"],
  ["line 1, column 3: unexpected text; names and strings need straight", "{ “title”: 1 }"],
  ["expected a closing }", '{ "title": "Shop"'],
  ["Not valid JSON", "[".repeat(100_000)],
  ["Line 1: the top level must be an object, not a list.", "[]"],
  ["Line 1: the top level must be an object, not null.", "null"],
  ["navigation is missing.\nLine 1: toolbar is missing.\nLine 1: statuses is missing.", "{}"],
  ["toolbar must be a list, not an object.", screenWith({ toolbar: {} })],
  ['toolbar[0] must be an object, not "add".', screenWith({ toolbar: ["add"] })],
  ["toolbar[0].label must be a string, not 7.", screenWith({ toolbar: [{ label: 7 }] })],
  ["toolbar[0].label must not be blank.", screenWith({ toolbar: [{ label: " " }] })],
  [
    'statuses[0].tone must be one of success, warning, danger, info, discovery, subtle, not "red".',
    screenWith({ statuses: [{ label: "Disk", tone: "red" }] }),
  ],
  [
    "Line 18: statuses[0].tone must be one of",
    TEXT.replace('"danger"', '"red"').replaceAll("\n", "\r\n"),
  ],
  ["Line 21: statuses[3].label is missing.", TEXT.replace('"label": "Maintenance"', "")],
  ["statuses[4].label is missing.\nAnd 95 more.", screenWith({ statuses: Array(100).fill({}) })],
])("explains a bad file: %j", async ([message, bytes], { dataFile }) => {
  writeFileSync(dataFile, bytes);
  expect(await readScreen(dataFile)).toEqual({
    file: dataFile,
    error: expect.stringContaining(message),
  });
});

test("reads tones, actions and sections in any case and spacing", async ({ dataFile }) => {
  const typed = TEXT.replace('"danger"', '" Danger "')
    .replace('"sign-out"', '"SIGN_OUT"')
    .replace('"people"', '"People "');
  writeFileSync(dataFile, typed);
  expect(await readScreen(dataFile)).toEqual({ file: dataFile, screen: JSON.parse(TEXT) });
});

test("explains a missing file", async ({ dataFile }) => {
  rmSync(dataFile);
  expect(await readScreen(dataFile)).toEqual({ file: dataFile, error: "The file does not exist." });
});

test("names a file in the repository from its root", async () => {
  const { file } = await readScreen(fileURLToPath(new URL("../data/screen.json", import.meta.url)));
  expect(file).toBe(join("apps", "demo", "data", "screen.json"));
});
