import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { insertAt, type Edit } from "./edits.js";

type Code = Readonly<TSESLint.SourceCode>;
type Node = TSESTree.Node;
export type Declaration = TSESTree.ImportDeclaration | TSESTree.ExportNamedDeclaration;

const NEXT_LINE_DIRECTIVE =
  /^\s*(\w+-disable-next-line|@ts-(ignore|expect-error)|(biome|prettier)-ignore)(\s|:|$)/;

interface Lines {
  code: Code;
  eol: string;
}

/** In code without semicolons, one that opens the next line belongs to that line. */
export function statementEnd(code: Code, statement: Node): number {
  const [previous, last] = code.getLastTokens(statement, 2);
  const isBorrowed = last?.value === ";" && last.loc.start.line !== previous?.loc.end.line;
  return isBorrowed && previous ? previous.range[1] : statement.range[1];
}

/** The comments in a range that is about to go, each followed by what keeps it a comment. */
export function commentsIn({ code, eol }: Lines, [start, end]: TSESTree.Range): string {
  return code
    .getAllComments()
    .filter(({ range }) => start <= range[0] && range[1] <= end)
    .map(({ range, type }) => code.text.slice(...range) + (type === "Line" ? eol : " "))
    .join("");
}

/** The comment that switches a check off for this statement, and would pass to the next one. */
function directiveOf(code: Code, statement: Node): TSESTree.Comment | undefined {
  const comment = code.getCommentsBefore(statement).at(-1);
  const isAbove = comment?.loc.end.line === statement.loc.start.line - 1;
  return isAbove && NEXT_LINE_DIRECTIVE.test(comment.value) ? comment : undefined;
}

/** Puts `text` where a statement stood, or takes its line away. Comments in it stay. */
export function replaceStatement(file: Lines, statement: Node, text: string): Edit {
  const { code, eol } = file;
  const end = statementEnd(code, statement);
  const first = directiveOf(code, statement) ?? statement;
  const range: TSESTree.Range = [first.range[0], end];
  const comments = commentsIn(file, [statement.range[0], end]).trimEnd();
  if (comments) return { range, text: comments + eol + text };
  if (text) return { range, text };

  // Without the statement's semicolon, the next line could continue the previous one.
  const before = code.getTokenBefore(statement)?.value ?? ";";
  const after = code.getTokenAfter(statement)?.value ?? "";
  const isJoined = range[1] === statement.range[1] && /^[([`+\-/<]/.test(after);
  if (isJoined && before !== ";" && before !== "{") return { range, text: ";" };

  const lineStart = range[0] - first.loc.start.column;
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
  const commaAfter = (node: Node): TSESTree.Token | undefined => {
    const token = code.getTokenAfter(node);
    return token?.value === "," ? token : undefined;
  };
  const lastKept = all.findLast((specifier) => !removed.has(specifier));
  const last = all.at(-1);
  if (!lastKept || !last) return [];

  if (lastKept.type === "ImportDefaultSpecifier") {
    const brace = code.getTokenAfter(commaAfter(last) ?? last);
    const end = (brace?.value === "}" ? brace : last).range[1];
    const range: TSESTree.Range = [lastKept.range[1], end];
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
      !code.commentsExistBetween(run.last, specifier);
    if (continues) run.last = specifier;
    else runs.push({ first: specifier, last: specifier });
  });

  const edits = runs.map((run): Edit => {
    const end = commaAfter(run.last) ?? run.last;
    const before = code.getTokenBefore(run.first, { includeComments: true }) ?? run.first;
    const after = code.getTokenAfter(end, { includeComments: true }) ?? end;
    const opensLine =
      before.loc.end.line < run.first.loc.start.line || code.getText(before) === "{";
    const range: TSESTree.Range =
      opensLine && after.loc.start.line === end.loc.end.line
        ? [run.first.range[0], after.range[0]]
        : [before.range[1], end.range[1]];
    const comments = commentsIn(file, range);
    return { range, text: comments && file.eol + comments };
  });
  const strayComma = commaAfter(last) ? undefined : commaAfter(lastKept);
  return strayComma ? [...edits, { range: strayComma.range, text: "" }] : edits;
}
