import { readSpelling } from "../../generated/spellings.js";
import type { IconName } from "../../icon-names.generated.js";
import { allNames } from "./current-name.js";
import { nameParser } from "./name-parser.js";

export { MAX_INPUT_LENGTH } from "./name-parser.js";

/**
 * Reads a name as backends serialise it. Letter case, surrounding white space and the separators
 * `-`, `_` and space are ignored. A former name gives its current name, and so does each of a
 * provider's spellings of a picture name. Never throws.
 *
 * @example
 * parseIconName("SIGN_OUT"); // "sign-out"
 * parseIconName("sing-out"); // undefined
 */
export const parseIconName: (value: unknown) => IconName | undefined = /* @__PURE__ */ nameParser(
  allNames,
  readSpelling,
);
