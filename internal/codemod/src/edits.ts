import type { Range } from "./source-text.js";

export interface Edit {
  range: Range;
  text: string;
}

export function replace({ range }: { range: Range }, text: string): Edit {
  return { range, text };
}

export function insertAt(position: number, text: string): Edit {
  return { range: [position, position], text };
}

/** The length of a blank line at `position` that would open the file or a block, or follow another. */
function spareLineAt(source: string, position: number, before: string): number {
  const [blank = ""] = /^[ \t]*\r?\n/.exec(source.slice(position)) ?? [];
  return blank && /^$|[{\n][ \t]*\r?\n$/.test(before.slice(-200)) ? blank.length : 0;
}

/**
 * One edit that does them all, and closes the gaps that removed lines leave. Insertions at the same
 * place keep their order.
 */
export function mergeEdits(source: string, edits: readonly Edit[]): Edit {
  const sorted = edits.toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
  const start = sorted[0]?.range[0] ?? 0;
  let end = start;
  let output = source.slice(0, start);
  sorted.forEach(({ range, text }, index) => {
    output += source.slice(end, Math.max(end, range[0])) + text;
    end = Math.max(end, range[1]);
    const isLineRemoved = text === "" && source[end - 1] === "\n";
    if (isLineRemoved && sorted[index + 1]?.range[0] !== end) {
      end += spareLineAt(source, end, output);
    }
  });
  return { range: [start, end], text: output.slice(start) };
}
