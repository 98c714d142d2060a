import { parseIconName } from "@icon-contract/icons/contract";
import { loadPyodide } from "pyodide";
import { InputData, JSONSchemaInput, quicktype } from "quicktype-core";
import { expect, it } from "vitest";
import { schema, storedNames } from "./test/published.js";

async function generate(lang: "python" | "java" | "csharp") {
  const input = new JSONSchemaInput(undefined);
  await input.addSource({ name: "IconName", schema: JSON.stringify(schema) });
  const inputData = new InputData();
  inputData.addInput(input);
  return (await quicktype({ inputData, lang })).lines.join("\n");
}

const meanings = (names: string[]) => names.map(parseIconName).sort();

// Pyodide is CPython as an npm package, so the test needs no Python on the machine.
it("yields a Python enum that reads, writes and refuses names", async () => {
  const python = await loadPyodide();
  python.runPython(await generate("python"));
  const evaluate = (code: string) => JSON.parse(python.runPython(`json.dumps(${code})`));
  python.runPython("import json");

  expect(evaluate('{"icon": icon_name_to_dict(IconName.SIGN_OUT)}')).toEqual({ icon: "sign-out" });
  expect(evaluate('icon_name_from_dict("import") is IconName.IMPORT')).toBe(true);
  expect(() => evaluate('icon_name_from_dict("sing-out")')).toThrow("is not a valid IconName");

  const members: string[][] = evaluate("[[icon.name, icon.value] for icon in IconName]");
  expect(members.map(([, value]) => value).sort()).toEqual(storedNames.toSorted());
  expect(meanings(members.map(([constant]) => constant))).toEqual(meanings(storedNames));
});

// Many serialisers write an enum's constant rather than its value.
it.each([
  ["java", /public enum IconName \{([^;]+);/, "SIGN_OUT"],
  ["csharp", /public enum IconName\w* \{([^}]+)\}/, "SignOut"],
] as const)("yields a %s enum whose constants all parse", async (lang, declaration, signOut) => {
  const constants = declaration.exec(await generate(lang))[1].match(/\w+/g);
  expect(constants).toContain(signOut);
  expect(meanings(constants)).toEqual(meanings(storedNames));
});
