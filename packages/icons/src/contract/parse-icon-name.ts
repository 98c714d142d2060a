import { allNames } from "./current-name.js";
import type { CurrentIconName, IconName } from "../../icon-names.generated.js";
import { nameKey } from "./name-key.js";

export const MAX_INPUT_LENGTH = 128;

let byKey: Map<string, CurrentIconName> | undefined;

/**
 * Reads a name as backends serialise it. Letter case, surrounding white space and the separators
 * `-`, `_` and space are ignored, and a former name gives its current name. Never throws.
 *
 * @example
 * parseIconName("SIGN_OUT"); // "sign-out"
 * parseIconName("sing-out"); // undefined
 */
export function parseIconName(value: unknown): IconName | undefined {
  if (typeof value !== "string" || value.length > MAX_INPUT_LENGTH) return undefined;
  byKey ??= new Map(allNames().map(([name, current]) => [nameKey(name), current]));
  return byKey.get(nameKey(value.trim()));
}
