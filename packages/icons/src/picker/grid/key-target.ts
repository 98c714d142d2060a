export interface GridLayout {
  /** How many options each group has. Each group starts a new row. */
  sizes: readonly number[];
  columns: number;
  /** How many rows Page Up and Page Down move. */
  pageRows: number;
  isRightToLeft: boolean;
}

/**
 * The position of the option that a key leads to, or nothing for a key that does not move. Up from
 * the first row gives -1.
 */
export function keyTarget(key: string, from: number, layout: GridLayout): number | undefined {
  const { sizes, columns, pageRows, isRightToLeft } = layout;
  const rows: [first: number, last: number][] = [];
  let total = 0;
  for (const size of sizes) {
    for (let at = 0; at < size; at += columns) {
      rows.push([total + at, total + Math.min(at + columns, size) - 1]);
    }
    total += size;
  }
  const row = rows.findIndex(([, last]) => last >= from);
  const within = (at: number, length: number): number => Math.max(0, Math.min(at, length - 1));

  function down(steps: number): number {
    const [first = 0, last = 0] = rows[within(row + steps, rows.length)] ?? [];
    return Math.min(first + from - (rows[row]?.[0] ?? 0), last);
  }
  const right = isRightToLeft ? -1 : 1;
  return {
    ArrowRight: within(from + right, total),
    ArrowLeft: within(from - right, total),
    ArrowDown: down(1),
    ArrowUp: row > 0 ? down(-1) : -1,
    PageDown: down(pageRows),
    PageUp: down(-pageRows),
    Home: 0,
    End: total - 1,
  }[key];
}
