import { existsSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { z } from "zod";
import { ContractError, messageOf } from "../messages/contract-error.js";
import { hashOf } from "../modules/inputs.js";
import { readText } from "../files/read-text.js";
import { causesOf } from "../model/schemas.js";
import { decodeSvg } from "@icon-contract/svg/decode-svg";

/** Says which files `import` has taken, so that a later run follows renames and spares edits. */
export const RECORD_FILE = "icons/imported.json";

const entry = z.object({
  name: z.string(),
  variant: z.enum(["regular", "filled"]),
  /** Set where the file draws only this size. */
  size: z.number().optional(),
  hash: z.string(),
});
const schema = z.object({ formatVersion: z.literal(1), files: z.record(z.string(), entry) });

export type RecordEntry = z.infer<typeof entry>;

/** By each file's path from the contract's folder. */
export type ImportRecord = Map<string, RecordEntry>;

export function recordKey(root: string, file: string): string {
  return relative(root, file).replaceAll(sep, "/").normalize();
}

/** The same whatever line ends Git checks a file out with. */
export function artworkHash(bytes: Uint8Array): string {
  return hashOf(decodeSvg(bytes));
}

export function readRecord(root: string): ImportRecord {
  const file = join(root, RECORD_FILE);
  if (!existsSync(file)) return new Map();
  try {
    return new Map(Object.entries(schema.parse(JSON.parse(readText(file))).files));
  } catch (cause) {
    const problem = cause instanceof z.ZodError ? causesOf(cause)[0] : messageOf(cause);
    throw new ContractError(
      `Cannot read ${RECORD_FILE} (${problem}). Restore it, or delete it: files whose names and content the contract has are then recorded anew.`,
      { cause },
    );
  }
}

export function recordSource(record: ImportRecord): string {
  const files = Object.fromEntries([...record].sort(([a], [b]) => (a < b ? -1 : 1)));
  return `${JSON.stringify({ formatVersion: 1, files }, null, 2)}\n`;
}
