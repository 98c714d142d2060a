import { nameKey } from "./name-key.js";
import type { Contract } from "./parse-contract.js";

const MAX_INPUT_LENGTH = 128;

export type NameStatus =
  { status: "current" | "former"; current: string } | { status: "unknown"; current?: undefined };

export interface SpeltName {
  name: string;
  formerNames: readonly string[];
  spellings?: readonly string[] | undefined;
}

/** Reads stored values as the `parseIconName` of a contract with these icons does. */
export function nameFinder(icons: readonly SpeltName[]): (value: string) => NameStatus {
  const names = new Map<string, NameStatus>();
  const exact = new Map<string, NameStatus>();
  const spelt = new Map<string, NameStatus>();
  for (const { name, formerNames, spellings = [] } of icons) {
    const current: NameStatus = { status: "current", current: name };
    const former: NameStatus = { status: "former", current: name };
    names.set(nameKey(name), current);
    for (const it of formerNames) names.set(nameKey(it), former);
    for (const spelling of spellings) {
      const key = nameKey(spelling);
      const status = formerNames.some((it) => nameKey(it) === key) ? former : current;
      exact.set(spelling, status);
      spelt.set(key, status);
    }
  }
  return (value) => {
    if (value.length > MAX_INPUT_LENGTH) return { status: "unknown" };
    const text = value.trim();
    const words = text.split(/[-_ ]/).map(nameKey).join("-");
    const key = nameKey(text);
    const named = names.get(key);
    if (named?.current === text) return named;
    return exact.get(text) ?? exact.get(words) ?? named ?? spelt.get(key) ?? { status: "unknown" };
  };
}

const finders = new WeakMap<Contract, (value: string) => NameStatus>();

function finderOf(contract: Contract): (value: string) => NameStatus {
  const formerNames = new Map<string, string[]>();
  for (const [former, current] of contract.formerNames) {
    formerNames.set(current, [...(formerNames.get(current) ?? []), former]);
  }
  return nameFinder(
    [...contract.icons.values()].map(({ name, spellings }) => ({
      name,
      spellings,
      formerNames: formerNames.get(name) ?? [],
    })),
  );
}

/** `anySpelling` reads the text as `parseIconName` and `preload` do. */
export function lookUpName(contract: Contract, text: string, anySpelling: boolean): NameStatus {
  if (contract.icons.has(text)) return { status: "current", current: text };
  const renamed = contract.formerNames.get(text);
  if (renamed !== undefined) return { status: "former", current: renamed };
  if (!anySpelling) return { status: "unknown" };

  const find = finders.get(contract) ?? finderOf(contract);
  finders.set(contract, find);
  return find(text);
}
