import { existsSync } from "node:fs";
import { readAppFile } from "../files/app-file.js";
import type { Transaction } from "../files/transaction.js";

/** Adds the lines that a file lacks to its end, in its own encoding and line ends. */
export function appendLines(
  file: string,
  lines: readonly string[],
  transaction: Transaction,
): void {
  const { text, encode } = existsSync(file)
    ? readAppFile(file)
    : { text: "", encode: (it: string) => Buffer.from(it) };
  const end = text.includes("\r\n") ? "\r\n" : "\n";
  const added = lines.filter((line) => !text.split(end).includes(line));
  if (added.length === 0) return;
  transaction.write(file, encode(text + (/(^|\n)$/.test(text) ? "" : end) + added.join(end) + end));
}
