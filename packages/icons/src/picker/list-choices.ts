import { categories, rows, subsets } from "../../generated/picker-data.js";
import { iconNames, type CurrentIconName, type IconName } from "../../icon-names.generated.js";
import { currentName } from "../contract/current-name.js";
import { parseIconName } from "../contract/parse-icon-name.js";
import { isKnownTo } from "./is-known-to.js";

/** A name that the picker offers. */
export interface Choice {
  name: CurrentIconName;
  /** What choosing it gives: the name as the backend's version spells it. */
  spelling: IconName;
  category: string;
  /** Its position in `iconNames`. */
  at: number;
}

export interface Choices {
  /** In the order of `names`, or else of the contract. */
  choices: Map<CurrentIconName, Choice>;
  /** The one page that holds them all, if they are all in a subset with a page of its own. */
  page: number | undefined;
}

export function readName(value: unknown): CurrentIconName | undefined {
  // The parser indexes every spelling on its first call, which most pickers can open without.
  return value ? (currentName(value) ?? currentName(parseIconName(value))) : undefined;
}

export function listChoices(
  names: readonly string[] | undefined,
  version: string | null | undefined,
): Choices {
  const isKnown = isKnownTo(version);
  const positions = names && new Map(iconNames.map((name, at) => [name, at]));
  const wanted = new Set(names?.flatMap((name) => readName(name) ?? []) ?? iconNames);

  const around = subsets.filter(
    ({ since }) => names && since.filter(([name]) => wanted.has(name)).length === wanted.size,
  );
  // A backend checks against the subset as its own version had it, which may have had fewer names.
  const same = around.filter(({ since }) => since.length === wanted.size);
  for (const [name, joined] of same.flatMap(({ since }) => since)) {
    if (!isKnown(joined)) wanted.delete(name);
  }

  const choices: Choices["choices"] = new Map();
  [...wanted].forEach((name, nth) => {
    const at = positions?.get(name) ?? nth;
    const row = rows[at];
    const category = row && categories[row[0]];
    if (!category) return;
    const spelling = isKnown(row[2]) ? name : row[3]?.find((it) => isKnown(it[1]))?.[0];
    if (spelling) choices.set(name, { name, spelling, category, at });
  });
  return { choices, page: (same[0] ?? around[0])?.page };
}
