import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

export type Edit = TSESLint.RuleFix;

export function replace({ range }: { range: Readonly<TSESTree.Range> }, text: string): Edit {
  return { range, text };
}

export function insertAt(position: number, text: string): Edit {
  return { range: [position, position], text };
}

/** One edit that does them all. Insertions at the same place keep their order. */
export function mergeEdits(source: string, edits: readonly Edit[]): Edit {
  const sorted = edits.toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
  const start = sorted[0]?.range[0] ?? 0;
  let end = start;
  let text = "";
  for (const edit of sorted) {
    text += source.slice(end, Math.max(end, edit.range[0])) + edit.text;
    end = Math.max(end, edit.range[1]);
  }
  return { range: [start, end], text };
}
