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
  return currentName(parseIconName(value));
}

export function listChoices(
  names: readonly string[] | undefined,
  version: string | null | undefined,
): Choices {
  const isKnown = isKnownTo(version);
  const positions = new Map(iconNames.map((name, at) => [name, at]));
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
  for (const name of wanted) {
    const at = positions.get(name) ?? -1;
    const [place = -1, , since = "", ...formerNames] = rows[at] ?? [];
    const category = categories[place];
    const spelling = isKnown(since) ? name : formerNames.find((it) => isKnown(it[1]))?.[0];
    if (category && spelling) choices.set(name, { name, spelling, category, at });
  }
  return { choices, page: (same[0] ?? around[0])?.page };
}
