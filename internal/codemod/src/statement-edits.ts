import type { TSESTree } from "@typescript-eslint/utils";
import { insertAt, type Edit } from "./edits.js";
import type { Comment, Range, SourceText } from "./source-text.js";

type Node = TSESTree.Node;
export type Declaration = TSESTree.ImportDeclaration | TSESTree.ExportNamedDeclaration;

const NEXT_LINE_DIRECTIVE =
  /^\s*(\w+-disable-next-line|@ts-(ignore|expect-error)|(biome|prettier)-ignore)(\s|:|$)/;

interface Lines {
  code: SourceText;
  eol: string;
}

/** In code without semicolons, one that opens the next line belongs to that line. */
export function statementEnd(code: SourceText, statement: Node): number {
  const end = statement.range[1];
  if (code.text[end - 1] !== ";") return end;
  const previous = code.tokenBefore(end - 1);
  return code.lineOf(previous) === code.lineOf(end - 1) ? end : previous;
}

/** The comments in a range that is about to go, each followed by what keeps it a comment. */
export function commentsIn({ code, eol }: Lines, within: Range): string {
  return code
    .commentsIn(within)
    .map(({ range, type }) => code.text.slice(...range) + (type === "Line" ? eol : " "))
    .join("");
}

/** The comment that switches a check off for this statement, and would pass to the next one. */
function directiveOf(code: SourceText, statement: Node): Comment | undefined {
  const comment = code.commentBefore(statement.range[0]);
  const isAbove = comment && code.lineOf(comment.range[1]) === code.lineOf(statement.range[0]) - 1;
  return isAbove && NEXT_LINE_DIRECTIVE.test(comment.value) ? comment : undefined;
}

/** Puts `text` where a statement stood, or takes its line away. Comments in it stay. */
export function replaceStatement(file: Lines, statement: Node, text: string): Edit {
  const { code, eol } = file;
  const end = statementEnd(code, statement);
  const first = directiveOf(code, statement) ?? statement;
  const range: Range = [first.range[0], end];
  const comments = commentsIn(file, [statement.range[0], end]).trimEnd();
  if (comments) return { range, text: comments + eol + text };
  if (text) return { range, text };

  // Without the statement's semicolon, the next line could continue the previous one.
  const before = code.text[code.tokenBefore(statement.range[0]) - 1] ?? ";";
  const after = code.text[code.tokenAfter(statement.range[1])] ?? "";
  const isJoined = range[1] === statement.range[1] && /^[([`+\-/<]/.test(after);
  if (isJoined && before !== ";" && before !== "{") return { range, text: ";" };

  const lineStart = range[0] - (code.positionOf(range[0]).column - 1);
  const [rest = "", lineBreak] = /^[ \t]*(\r?\n)?/.exec(code.text.slice(range[1])) ?? [];
  const isAlone = lineBreak !== undefined && code.text.slice(lineStart, range[0]).trim() === "";
  if (isAlone) return { range: [lineStart, range[1] + rest.length], text: "" };
  return { range: [range[0], range[1] + (lineBreak ? 0 : rest.length)], text: "" };
}

/** Adds whole lines below a statement and the comment that trails it. */
export function insertBelow({ code, eol }: Lines, statement: Node, text: string): Edit {
  const end = statementEnd(code, statement);
  const rest = /^[ \t]*(\/\*(?:(?!\*\/).)*\*\/[ \t]*)*(\/\/.*)?\r?\n/.exec(code.text.slice(end));
  return rest ? insertAt(end + rest[0].length, text + eol) : insertAt(end, eol + text + eol);
}

/** Takes some, but not all, of the specifiers out of an import or re-export. */
export function removeSpecifiers(
  file: Lines,
  { specifiers }: Declaration,
  removed: ReadonlySet<Node>,
): Edit[] {
  const { code } = file;
  const all: readonly Node[] = specifiers;
  const commaAfter = (node: Node): { range: Range } | undefined => {
    const next = code.tokenAfter(node.range[1]);
    return code.text[next] === "," ? { range: [next, next + 1] } : undefined;
  };
  const lastKept = all.findLast((specifier) => !removed.has(specifier));
  const last = all.at(-1);
  if (!lastKept || !last) return [];

  if (lastKept.type === "ImportDefaultSpecifier") {
    const next = code.tokenAfter((commaAfter(last) ?? last).range[1]);
    const end = code.text[next] === "}" ? next + 1 : last.range[1];
    const range: Range = [lastKept.range[1], end];
    const comments = commentsIn(file, range);
    return [{ range, text: comments && ` ${comments}` }];
  }

  const runs: { first: Node; last: Node }[] = [];
  all.forEach((specifier, index) => {
    if (!removed.has(specifier)) return;
    const run = runs.at(-1);
    const continues =
      run !== undefined &&
      run.last === all[index - 1] &&
      run.last.type !== "ImportDefaultSpecifier" &&
      code.commentsIn([run.last.range[1], specifier.range[0]]).length === 0;
    if (continues) run.last = specifier;
    else runs.push({ first: specifier, last: specifier });
  });

  const edits = runs.map((run): Edit => {
    const start = run.first.range[0];
    const end = (commaAfter(run.last) ?? run.last).range[1];
    const before = code.skipSpaceBack(start);
    const after = code.skipSpace(end);
    const opensLine = code.lineOf(before) < code.lineOf(start) || code.text[before - 1] === "{";
    const range: Range =
      opensLine && code.lineOf(after) === code.lineOf(end) ? [start, after] : [before, end];
    const comments = commentsIn(file, range);
    return { range, text: comments && file.eol + comments };
  });
  const strayComma = commaAfter(last) ? undefined : commaAfter(lastKept);
  return strayComma ? [...edits, { range: strayComma.range, text: "" }] : edits;
}
