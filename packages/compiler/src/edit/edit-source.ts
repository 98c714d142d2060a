import { join } from "node:path";
import { ContractError, messageOf } from "../messages/contract-error.js";
import { readText } from "../files/read-text.js";

/** The source of a definition or the config file after `edit`. Nothing is written. */
export function editSource(root: string, path: string, edit: (source: string) => string): string {
  try {
    return edit(readText(join(root, path)));
  } catch (cause) {
    throw new ContractError(`Cannot edit ${path}: ${messageOf(cause)}.`, { cause });
  }
}
