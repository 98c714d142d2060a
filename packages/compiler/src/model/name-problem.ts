import { nameKey } from "@icon-contract/contracts/name-key";

const KEBAB_CASE = /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/;
const MAX_LENGTH = 64;
// Names become file names, and Windows cannot create these.
const DEVICE_NAMES = /^(con|prn|aux|nul|com\d|lpt\d)$/;
// A missing value that a backend turned into text, or an inherited key, must never parse.
const NON_NAMES = new Set(
  ["null", "undefined", ...Object.getOwnPropertyNames(Object.prototype)].map(nameKey),
);

export function isReserved(text: string): boolean {
  return NON_NAMES.has(nameKey(text));
}

/** Why a string cannot be an icon name, if it cannot. */
export function nameProblem(name: string): string | undefined {
  const quoted = JSON.stringify(name);
  if (!KEBAB_CASE.test(name)) {
    return `${quoted} is not kebab-case: start with a letter, and use a-z, 0-9 and single hyphens`;
  }
  if (name.length > MAX_LENGTH) return `${quoted} is longer than ${MAX_LENGTH} characters`;
  if (DEVICE_NAMES.test(name)) return `${quoted} cannot be a file name on Windows`;
  if (isReserved(name)) return `${quoted} is reserved`;
  return undefined;
}
