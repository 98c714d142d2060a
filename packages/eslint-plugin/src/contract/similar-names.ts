import { distance } from "fastest-levenshtein";
import { lookUpName } from "@icon-contract/contracts/look-up-name";
import { nameKey } from "@icon-contract/contracts/name-key";
import type { Contract } from "@icon-contract/contracts/parse-contract";

const MAX_NAMES = 3;

/** The names that someone who wrote `text` may have meant, likeliest first. */
export function similarNames(contract: Contract, text: string): string[] {
  const respelled = lookUpName(contract, text, true).current;
  if (respelled !== undefined) return [respelled];

  const key = nameKey(text);
  const typos = key.length < 4 ? 1 : key.length < 10 ? 2 : 3;
  const spellings = [...contract.icons.values()].flatMap(({ name, keywords }) => [
    { name, cost: distance(key, nameKey(name)) },
    // A keyword beats any typo: "trash" means delete, however close it is to "flash".
    { name, cost: keywords.some((keyword) => nameKey(keyword) === key) ? 0 : Infinity },
  ]);
  for (const [former, name] of contract.formerNames) {
    spellings.push({ name, cost: distance(key, nameKey(former)) });
  }
  const close = spellings.filter(({ cost }) => cost <= typos).sort((a, b) => a.cost - b.cost);
  return [...new Set(close.map(({ name }) => name))].slice(0, MAX_NAMES);
}
