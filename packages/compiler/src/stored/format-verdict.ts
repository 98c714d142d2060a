import { quoted } from "@icon-contract/project/printable";
import { count } from "../messages/count.js";
import type { StoredVerdict, UnknownValue } from "./judge-stored.js";
import { describeRows } from "./values/value-tally.js";

const MOST_SHOWN = 50;

function remarkOn({ nearest, outsideSubset, removed }: UnknownValue): string {
  if (outsideSubset) return ` The contract has "${outsideSubset}", but the subset does not.`;
  if (removed) return " The contract has removed that name.";
  return nearest.length > 0 ? ` Nearest: ${nearest.join(", ")}.` : "";
}

function section(title: string, lines: readonly string[]): string[] {
  if (lines.length === 0) return [];
  const more = lines.length > MOST_SHOWN ? ["and more, which --json lists"] : [];
  return ["", title, ...[...lines.slice(0, MOST_SHOWN), ...more].map((line) => `  ${line}`)];
}

/** What `check --stored` prints. */
export function formatVerdict(verdict: StoredVerdict): string {
  const { counts, column, subset, contractVersion, names, former, unknown, deprecated } = verdict;
  const { rows, ...kinds } = counts;
  const where = column === null ? "" : ` of ${quoted(column)}`;
  const against = `${subset === null ? "" : `subset ${subset} of `}contract ${contractVersion}`;
  const sums = Object.entries(kinds).map(([kind, sum]) => `${sum.toLocaleString("en")} ${kind}`);
  const stored = Object.entries(names).map(([name, sum]) => `${name} (${sum})`);
  const mayBeHeader = column === null && unknown.some(({ rows }) => rows[0] === 1);
  return [
    `${count(rows, "row")}${where}, against ${against}: ${sums.join(", ")}.`,
    ...section(
      `${count(stored.length, "name")} stored:`,
      stored.length > 0 ? [stored.join(", ")] : [],
    ),
    ...section("Deprecated names, which still draw:", deprecated),
    ...section(
      "Former names, which still draw:",
      former.map((it) => `${quoted(it.value)} is now "${it.current}": ${describeRows(it)}.`),
    ),
    ...section(
      "Unknown values:",
      unknown.map((it) => `${quoted(it.value)}: ${describeRows(it)}.${remarkOn(it)}`),
    ),
    ...(mayBeHeader ? ["", "If row 1 is a header, name it with --column."] : []),
  ].join("\n");
}
