import { nameKey } from "./name-key.js";
import type { Contract } from "./parse-contract.js";

const MAX_INPUT_LENGTH = 128;

export type NameStatus =
  { status: "current" | "former"; current: string } | { status: "unknown"; current?: undefined };

/** `anySpelling` reads the text as `parseIconName` and `preload` do. */
export function lookUpName(contract: Contract, text: string, anySpelling: boolean): NameStatus {
  if (contract.icons.has(text)) return { status: "current", current: text };
  const renamed = contract.formerNames.get(text);
  if (renamed !== undefined) return { status: "former", current: renamed };

  if (anySpelling && text.length <= MAX_INPUT_LENGTH) {
    const key = nameKey(text);
    const names = [...contract.icons.keys(), ...contract.formerNames.keys()];
    const name = names.find((candidate) => nameKey(candidate) === key);
    if (name !== undefined) return lookUpName(contract, name, false);
  }
  return { status: "unknown" };
}
