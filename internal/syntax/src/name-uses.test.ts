import { expect, it } from "vitest";
import { locator } from "./locator.js";
import { nameUses } from "./name-uses.js";
import { linkedNodes, parseSource } from "./parse-source.js";
import { providerImports } from "./provider-imports.js";

const nodesOf = (code) => linkedNodes(parseSource("a.tsx", code));
const HEAD = 'import { Icon, preload } from "own"; import * as all from "own";';

it.each([
  ['<Icon name={on ? "a" : "b"} />', ["a", "b"]],
  ['const name = "a"; <all.Icon name={name} />', ["a"]],
  ['let name = "a"; <Icon name={name} />', [undefined]],
  ['preload(["a", ...["b"]])', ["a", "b"]],
  ['import "own/eager/a"', ["a"]],
  ['function f() { <Icon name="a" />; var Icon; }', []],
  ["const a = b, b = a; <Icon name={a} />", [undefined]],
])("%s names %j", (code, names) => {
  const uses = nodesOf(HEAD + code).flatMap((node) => nameUses(node, "own"));
  expect(uses.map(({ text }) => text)).toEqual(names);
});

it.each([
  ['import { A, type B } from "lucide-react"', ["A", "type B"]],
  ['const { A } = require("lucide" + "-react")', ["A"]],
  ['export * from "lucide-react"', ["*"]],
  ['import { A } from "lucide-react-2"', []],
])("%s takes %j from a provider", (code, taken) => {
  const imports = nodesOf(code).flatMap((node) => providerImports(node, ["lucide-react"]));
  expect(imports.map((it) => (it.isType ? "type " : "") + (it.exportName ?? "*"))).toEqual(taken);
});

it("counts lines whatever their ends", () => {
  expect(locator("a\r\nb\rc\nde")(8)).toEqual({ line: 4, column: 2 });
});
