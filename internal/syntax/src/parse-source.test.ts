import { expect, it } from "vitest";
import { linkedNodes, parseSource, TOO_DEEP } from "./parse-source.js";

const sum = (terms) => parseSource("a.js", Array(terms).fill('"x"').join(" + "));

it("lists nodes in the order of the source, each with its parent", () => {
  const nodes = linkedNodes(parseSource("a.js", "f(a, [b, , c]); <d />"));
  const named = nodes.filter((node) => "name" in node && typeof node.name === "string");
  expect(named.map(({ name, parent }) => `${name} ${parent.type}`)).toEqual([
    "f CallExpression",
    "a CallExpression",
    "b ArrayExpression",
    "c ArrayExpression",
    "d JSXOpeningElement",
  ]);
});

it("reads a script that only CommonJS allows", () => {
  expect(parseSource("a.js", "if (done) return;").errors).toEqual([]);
});

it("reads a long chain, and says so of one that is too deep", () => {
  expect(linkedNodes(sum(4000))).toHaveLength(8001);
  expect(() => linkedNodes(sum(5000))).toThrow(TOO_DEEP);
});
