import { median, quantile } from "./samples.js";

export interface Target {
  measure: string;
  target: string;
  result: string;
  met: boolean;
}

export interface Section {
  title: string;
  /** The first row is the heading. */
  rows: string[][];
  targets: Target[];
}

export function figure(value: number): string {
  return value.toLocaleString("en", { maximumFractionDigits: value < 1 ? 2 : value < 100 ? 1 : 0 });
}

/** The median, with the first and third quartiles. */
export function spread(values: number[]): string {
  return `${figure(median(values))} (${figure(quantile(values, 0.25))}–${figure(quantile(values, 0.75))})`;
}

export function times(ratio: number): string {
  return `${ratio.toFixed(2)}x`;
}

export function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(2)} kB`;
}

export function atMost(
  measure: string,
  value: number,
  limit: number,
  format: (value: number) => string = times,
): Target {
  return { measure, target: `≤ ${format(limit)}`, result: format(value), met: value <= limit };
}

export function markdownTable(rows: string[][]): string {
  const [heading = [], ...body] = rows;
  const widths = heading.map((_, at) => Math.max(...rows.map((row) => row[at]?.length ?? 0)));
  const line = (row: string[]): string =>
    `| ${widths.map((width, at) => (row[at] ?? "").padEnd(width)).join(" | ")} |`;
  return [heading, widths.map((width) => "-".repeat(width)), ...body].map(line).join("\n");
}
