import { join } from "node:path";
import { z } from "zod";
import { ContractError, messageOf } from "../messages/contract-error.js";
import type { Transaction } from "./transaction.js";
import { readText } from "./read-text.js";

export type PackageJson = Record<string, unknown>;

const schema = z.record(z.string(), z.unknown());

export function readPackageJson(folder: string): PackageJson {
  const file = join(folder, "package.json");
  try {
    return schema.parse(JSON.parse(readText(file)));
  } catch (cause) {
    const problem = cause instanceof z.ZodError ? "is not a JSON object" : messageOf(cause);
    throw new ContractError(`${file}: ${problem}`, { cause });
  }
}

/** Sets fields of a package.json, and keeps its indentation and line ends. */
export function updatePackageJson(
  folder: string,
  transaction: Transaction,
  changes: (fields: PackageJson) => PackageJson,
): void {
  const before = readPackageJson(folder);
  const after = { ...before, ...changes(before) };
  if (JSON.stringify(after) === JSON.stringify(before)) return;

  const file = join(folder, "package.json");
  const text = readText(file);
  const json = `${JSON.stringify(after, null, /^[ \t]+(?=")/m.exec(text)?.[0] ?? 2)}\n`;
  transaction.write(file, text.includes("\r\n") ? json.replaceAll("\n", "\r\n") : json);
}
