import { basename } from "node:path";
import { printable } from "@icon-contract/project/printable";
import { about, ContractError } from "../../messages/contract-error.js";
import { readJson } from "./read-json.js";
import { readTable } from "./read-table.js";
import type { OnValue, ReadOptions } from "./stored-value.js";
import { textChunks } from "./text-chunks.js";

/**
 * Hands over each value of a list, a CSV export or JSON, without holding the file in memory. Gives
 * the column that was read, if it has a name.
 */
export function readStoredValues(
  file: string,
  options: ReadOptions,
  onValue: OnValue,
): Promise<string | undefined> {
  return about(printable(basename(file)), async () => {
    const text = await textChunks(file);
    // A failed export must not pass as one in which every value draws.
    if (text.head.trim() === "") throw new ContractError("The file is empty.");
    const isJson =
      /\.(json|jsonl|ndjson)$/i.test(file) || /^\s*(\{|\[\s*(["[\]{]|null))/.test(text.head);
    return (isJson ? readJson : readTable)(text, options, onValue);
  });
}
