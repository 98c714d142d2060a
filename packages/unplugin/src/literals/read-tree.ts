import { linkedNodes, parseSource } from "@icon-contract/syntax/parse-source";
import { literalNames, type Literal } from "./literal-names.js";

/** What a module's source says. */
export interface Reading {
  literals: Literal[];
  /** Where a statement may go: after a hashbang and the directives. */
  offset: number;
  isCommonJs: boolean;
}

/** Reads any module, from its whole syntax tree. */
export function readTree(code: string, file: string, contract: string): Reading {
  // Ranges are a good part of the tree, and nothing here needs them.
  const parsed = parseSource(file, code, { range: false });
  const { body } = parsed.program;
  const first = body.findIndex((statement) => !("directive" in statement && statement.directive));
  const isModule = body.some(({ type }) => /^(Import|Export)/.test(type));
  return {
    literals: literalNames(linkedNodes(parsed), contract),
    // The start of a decorated class can lie after its decorators, so this follows what precedes.
    offset: offsetAfter(code, body[first - 1]?.end),
    isCommonJs: !isModule && /\brequire\s*\(/.test(code),
  };
}

/** Passes the comments too, because some pragmas count only above the first statement. */
function offsetAfter(code: string, start = 0): number {
  const trivia = /(?:\s|^#!.*|\/\/.*|\/\*[^]*?\*\/)*/y;
  trivia.lastIndex = start;
  return start + (trivia.exec(code)?.[0].length ?? 0);
}
