import { nameKey } from "@icon-contract/contracts/name-key";
import type { CompiledIcon } from "../model/contract.js";

/**
 * The spellings that give a search another word, such as `home` for `house`. `LucideHouse` and
 * `HouseIcon` only wrap a name, and would make every picture a match for "l" and for "i".
 */
export function catalogAliases({
  name,
  spellings = [],
}: Pick<CompiledIcon, "name" | "spellings">): string[] {
  const byKey = new Map([name, ...spellings].map((spelling) => [nameKey(spelling), spelling]));
  const wraps = (key: string, inner: string): boolean =>
    key.includes(inner) && /^\D+$/.test(key.replace(inner, ""));
  const keys = [...byKey.keys()];
  return [...byKey]
    .filter(([key]) => key !== nameKey(name) && !keys.some((inner) => wraps(key, inner)))
    .map(([, spelling]) => spelling);
}
