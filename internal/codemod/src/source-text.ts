import type { TSESTree } from "@typescript-eslint/utils";
import { locator, type Position } from "@icon-contract/syntax/locator";

export type Range = Readonly<TSESTree.Range>;

export interface Comment {
  type: "Line" | "Block";
  value: string;
  range: Range;
}

/** A file's text and comments, which is all that edits need of tokens, whatever parsed it. */
export class SourceText {
  readonly text: string;
  readonly comments: readonly Comment[];
  readonly positionOf: (offset: number) => Position;
  readonly #byStart: Map<number, Comment>;
  readonly #byEnd: Map<number, Comment>;

  constructor(text: string, comments: readonly Comment[]) {
    this.text = text;
    this.comments = comments;
    this.positionOf = locator(text);
    this.#byStart = new Map(comments.map((comment) => [comment.range[0], comment]));
    this.#byEnd = new Map(comments.map((comment) => [comment.range[1], comment]));
  }

  of({ range }: { range: Range }): string {
    return this.text.slice(...range);
  }

  lineOf(offset: number): number {
    return this.positionOf(offset).line;
  }

  commentsIn([start, end]: Range): Comment[] {
    return this.comments.filter(({ range }) => start <= range[0] && range[1] <= end);
  }

  /** Where the next token or comment starts. */
  skipSpace(offset: number): number {
    while (/\s/.test(this.text[offset] ?? "")) offset++;
    return offset;
  }

  /** Where the previous token or comment ends. */
  skipSpaceBack(offset: number): number {
    while (!this.#byEnd.has(offset) && /\s/.test(this.text[offset - 1] ?? "")) offset--;
    return offset;
  }

  /** The comment that only space separates from `offset`. */
  commentBefore(offset: number): Comment | undefined {
    return this.#byEnd.get(this.skipSpaceBack(offset));
  }

  /** Where the next token starts. */
  tokenAfter(offset: number): number {
    let next = this.skipSpace(offset);
    for (let comment; (comment = this.#byStart.get(next));) next = this.skipSpace(comment.range[1]);
    return next;
  }

  /** Where the previous token ends. */
  tokenBefore(offset: number): number {
    for (let comment; (comment = this.commentBefore(offset));) offset = comment.range[0];
    return this.skipSpaceBack(offset);
  }
}
