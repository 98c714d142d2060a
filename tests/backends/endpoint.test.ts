import { readFileSync } from "node:fs";
import { handleGlyphRequest } from "@icon-contract/icons/handler";
import { loadPyodide } from "pyodide";
import { beforeAll, expect, it } from "vitest";
import { published } from "./test/published.js";

const glyphsJson = readFileSync(published("glyphs.json"), "utf8");
const { revision, names, formatVersion, contractVersion } = JSON.parse(glyphsJson);

let answerInPython;

beforeAll(async () => {
  const manual = readFileSync(new URL("../../docs/backends.md", import.meta.url), "utf8");
  const python = await loadPyodide();
  python.FS.writeFile("glyphs.json", glyphsJson);
  python.runPython(/```python\n(import json, re\n.*?)```/s.exec(manual)[1]);
  const answer = python.runPython("lambda v, i: json.dumps(answer(v, i))");
  answerInPython = (v, i) => JSON.parse(answer(v, i));
});

it("lists the contract's names in glyphs.json, under a revision that spells no word", () => {
  const contract = JSON.parse(readFileSync(published("contract.json"), "utf8"));
  expect([formatVersion, contractVersion]).toEqual([1, contract.contractVersion]);
  expect(names).toEqual(contract.icons.map(({ name }) => name));
  expect(revision).toMatch(/^[\d.]+-\d+$/);
});

it.each([
  ["one glyph", 200, revision, "0"],
  ["hundreds", 200, revision, [...names.keys()].slice(0, 380).join(".")],
  ["another revision", 409, "0.1.0-1", "0"],
  ["a position past the list", 400, revision, `0.${names.length}`],
  ["a negative position", 400, revision, "-1"],
  ["no position", 400, revision, ""],
])("the manual's Python answers %s as the handler does", async (_, expected, v, i) => {
  const handled = handleGlyphRequest(new Request(`https://app.example/icons?v=${v}&i=${i}`));
  const [status, headers, body] = answerInPython(v, i);
  expect([status, handled.status]).toEqual([expected, expected]);
  for (const [name, value] of Object.entries(headers))
    expect(handled.headers.get(name)).toBe(value);
  if (status === 200) expect(JSON.parse(body)).toEqual(await handled.json());
});
