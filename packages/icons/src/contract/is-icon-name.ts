import { currentName } from "./current-name.js";
import type { CurrentIconName } from "../../icon-names.generated.js";

/**
 * Whether a value is exactly one of `iconNames`. Use `parseIconName` for a backend's strings.
 *
 * @example
 * isIconName("sign-out"); // true
 * isIconName("SIGN_OUT"); // false
 */
export function isIconName(value: unknown): value is CurrentIconName {
  return typeof value === "string" && currentName(value) === value;
}
