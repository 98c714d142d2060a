/** Rows that are remembered for each value. */
const MOST_ROWS = 10;
/** Longer values, such as data URLs, are no names, and are remembered by their start. */
const MOST_LENGTH = 129;

/** One distinct value of an export. */
export interface TalliedValue {
  value: string;
  count: number;
  /** The first few that have it. */
  rows: number[];
}

/** Counts values. Past `limit` distinct ones it remembers no more, so that memory stays flat. */
export class ValueTally {
  readonly #values = new Map<string, TalliedValue>();
  readonly #limit: number;
  /** Every row that was added, whether or not its value is remembered. */
  count = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  add(whole: string, row: number): void {
    this.count++;
    const start = whole.slice(0, MOST_LENGTH);
    const known = this.#values.get(start);
    if (known) {
      if (known.count++ < MOST_ROWS) known.rows.push(row);
    } else if (this.#values.size < this.#limit) {
      // A slice would keep the whole of its string alive; joining makes a copy.
      const value = [...start].join("");
      this.#values.set(value, { value, count: 1, rows: [row] });
    }
  }

  /** The most frequent first. */
  values(): TalliedValue[] {
    return [...this.#values.values()].sort((a, b) => b.count - a.count);
  }
}

/** "rows 3, 17 and 40 more". */
export function describeRows({ rows, count }: Omit<TalliedValue, "value">): string {
  const more = count > rows.length ? ` and ${(count - rows.length).toLocaleString("en")} more` : "";
  return `${count === 1 ? "row" : "rows"} ${rows.join(", ")}${more}`;
}
