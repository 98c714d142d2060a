import { distance } from "fastest-levenshtein";
import { lookUpName } from "@icon-contract/contracts/look-up-name";
import { nameKey } from "@icon-contract/contracts/name-key";
import type { Contract } from "@icon-contract/contracts/parse-contract";

const MAX_NAMES = 3;

interface Entry {
  name: string;
  key: string;
  keywords: ReadonlySet<string>;
}

// A contract may have thousands of names, and a file many mistakes.
const indexes = new WeakMap<Contract, Entry[]>();

function indexOf({ icons, formerNames }: Contract): Entry[] {
  const entry = (name: string, spelling: string, keywords: string[] = []): Entry => ({
    name,
    key: nameKey(spelling),
    keywords: new Set(keywords.map(nameKey)),
  });
  return [
    ...[...icons.values()].map(({ name, keywords }) => entry(name, name, keywords)),
    ...[...formerNames].map(([former, name]) => entry(name, former)),
  ].filter(({ name }) => icons.get(name)?.deprecated === undefined);
}

/** The names that someone who wrote `text` may have meant, likeliest first. */
export function similarNames(contract: Contract, text: string): string[] {
  const respelled = lookUpName(contract, text, true).current;
  if (respelled !== undefined) return [respelled];

  const index = indexes.get(contract) ?? indexOf(contract);
  indexes.set(contract, index);
  const wanted = nameKey(text);
  const typos = wanted.length < 4 ? 1 : wanted.length < 10 ? 2 : 3;
  const costOf = ({ key, keywords }: Entry): number => {
    // A keyword beats any typo: "trash" means delete, however close it is to "flash".
    if (keywords.has(wanted)) return 0;
    return Math.abs(key.length - wanted.length) > typos ? Infinity : distance(wanted, key);
  };
  const close = index
    .map((entry) => ({ name: entry.name, cost: costOf(entry) }))
    .filter(({ cost }) => cost <= typos)
    .sort((a, b) => a.cost - b.cost);
  return [...new Set(close.map(({ name }) => name))].slice(0, MAX_NAMES);
}
