import { readFileSync } from "node:fs";
import { decodeTextStrictly } from "@icon-contract/project/decode-text";
import { ContractError } from "../messages/contract-error.js";

/** Reads a text file, honouring the byte-order mark that Windows editors and shells add. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  try {
    return decodeTextStrictly(bytes);
  } catch (cause) {
    throw new ContractError("the file is not valid UTF-8 or UTF-16; save it as UTF-8", { cause });
  }
}
