import { Linter } from "eslint";
import { expect, it } from "vitest";
import { createRule } from "./create-rule.js";

function lint(onLiteral) {
  const rule = createRule({
    name: "probe",
    meta: { type: "problem", schema: [], messages: { seen: "Seen." } },
    create: (context) => ({
      Literal: onLiteral,
      Identifier: (node) => context.report({ node, messageId: "seen" }),
    }),
  });
  const config = { plugins: { own: { rules: { rule } } }, rules: { "own/rule": "error" } };
  return new Linter().verify("1; 2; a;", config).map(({ message }) => message);
}

it("reports once that code is too deep to walk, and goes on", () => {
  const endless = () => 1 + endless();
  expect(lint(endless)).toEqual([expect.stringContaining("nested too deeply"), "Seen."]);
});

it("hides no other error", () => {
  expect(() => lint(() => JSON.parse("{"))).toThrow(SyntaxError);
});
