import type { Program } from "oxc-parser";

/** Where and how a module takes one more import. */
export interface StatementPlace {
  /** After a hashbang and the directives. */
  offset: number;
  isCommonJs: boolean;
}

/** Passes the comments too, because some pragmas count only above the first statement. */
function offsetAfter(code: string, start = 0): number {
  const trivia = /(?:\s|^#!.*|\/\/.*|\/\*[^]*?\*\/)*/y;
  trivia.lastIndex = start;
  return start + (trivia.exec(code)?.[0].length ?? 0);
}

export function statementPlace({ body }: Program, code: string): StatementPlace {
  const first = body.findIndex((statement) => !("directive" in statement && statement.directive));
  const isModule = body.some(({ type }) => /^(Import|Export)/.test(type));
  return {
    // The start of a decorated class can lie after its decorators, so this follows what precedes.
    offset: offsetAfter(code, body[first - 1]?.end),
    isCommonJs: !isModule && /\brequire\s*\(/.test(code),
  };
}
