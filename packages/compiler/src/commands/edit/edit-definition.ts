import { join } from "node:path";
import { ContractError, messageOf } from "../../contract-error.js";
import { readText } from "../../read-text.js";

/** The source of an icon's definition after `edit`. Nothing is written. */
export function editDefinition(
  root: string,
  name: string,
  edit: (source: string) => string,
): string {
  const path = `icons/${name}.ts`;
  try {
    return edit(readText(join(root, path)));
  } catch (cause) {
    throw new ContractError(`Cannot edit ${path}: ${messageOf(cause)}.`, { cause });
  }
}
