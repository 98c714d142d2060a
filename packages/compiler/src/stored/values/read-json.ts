import { JSONParser, type ParsedElementInfo } from "@streamparser/json";
import { ContractError, messageOf } from "../../messages/contract-error.js";
import { chooseColumn } from "./choose-column.js";
import type { OnValue, ReadOptions } from "./stored-value.js";
import type { TextChunks } from "./text-chunks.js";

/** How many values are held back until the fields are known. */
const SAMPLE = 50_000;

interface Cell {
  /** The keys that lead to it, without indexes. Empty in a plain list. */
  field: string;
  value: string;
  row: number;
}

function cellOf(
  { value, key, stack }: ParsedElementInfo.ParsedElementInfo,
  document: number,
): Cell {
  const path = [...stack.map((it) => it.key), key];
  // pandas writes a column as an object, by row.
  const isField = (it: unknown): boolean => typeof it === "string" && !/^\d+$/.test(it);
  const last = path.findLastIndex(isField);
  const record = path.findLast((it, at) => typeof it === "number" && at < last);
  const index = record ?? (document === 1 && !isField(key) ? key : undefined);
  return {
    field: path.filter(isField).join("."),
    value: value === null ? "" : String(value),
    row: index === undefined ? document : Number(index) + 1,
  };
}

/**
 * Reads a list of values or one field of a list of records, at any depth, from one JSON document or
 * from one on each line. Gives the field.
 */
export async function readJson(
  { all }: TextChunks,
  { column }: ReadOptions,
  onValue: OnValue,
): Promise<string | undefined> {
  const sample: Cell[] = [];
  let field: string | undefined;
  const take = (cell: Cell): void => {
    // Where the field holds an object, what is in that is judged, so that it cannot pass unseen.
    if (cell.field === field || cell.field.startsWith(`${field}.`)) onValue(cell.value, cell.row);
  };
  function settle(): void {
    const fields = [...new Set(sample.map((cell) => cell.field))];
    field = fields.length > 0 ? chooseColumn(fields, column) : "";
    sample.splice(0).forEach(take);
  }

  let document = 1;
  let depth = 0;
  const parser = new JSONParser({ keepStack: false, separator: "" });
  parser.onValue = (element) => {
    depth = element.stack.length;
    if (Object(element.value) !== element.value) {
      const cell = cellOf(element, document);
      if (field !== undefined) take(cell);
      else if (sample.push(cell) >= SAMPLE) settle();
    }
    if (depth === 0) document++;
  };
  try {
    for await (const chunk of all) parser.write(chunk);
    if (!parser.isEnded) parser.end();
    if (depth > 0) throw new Error("it ends too early");
  } catch (cause) {
    if (cause instanceof ContractError || "syscall" in Object(cause)) throw cause;
    throw new ContractError(`This is not valid JSON: ${messageOf(cause)}`, { cause });
  }
  if (field === undefined) settle();
  return field || undefined;
}
