import { nameKey } from "@icon-contract/contracts/name-key";
import type { Contract } from "../model/contract.js";
import { releasedSince, standardMeaning, type Snapshot } from "./snapshot.js";

export interface NameUse {
  name: string;
  /** Completes "the name …". */
  status: string;
}

function pastUses({ contractVersion, icons, formerNames, removedNames }: Snapshot): NameUse[] {
  const advice = "and backends may still store it";
  return [
    ...Object.keys({ ...icons, ...formerNames }).map((name) => ({
      name,
      status: `is in release ${contractVersion}, ${advice}`,
    })),
    ...Object.entries(removedNames).map(([name, { removedIn }]) => ({
      name,
      status: `was removed in ${removedIn}, ${advice}`,
    })),
  ];
}

function removedSpellings({ removedNames }: Snapshot): NameUse[] {
  return Object.entries(removedNames).flatMap(([owner, { removedIn, spellings = [] }]) =>
    spellings.map((name) => ({
      name,
      status: `was a spelling of "${owner}", which was removed in ${removedIn}, and backends may still store it`,
    })),
  );
}

/** The current, former or removed name that `parseIconName` could not tell from `name`. */
export function findUse(
  name: string,
  { icons, parents }: Contract,
  snapshot: Snapshot,
): NameUse | undefined {
  const present = icons.flatMap(
    ({ name: owner, formerNames, file, picture, spellings = [] }): NameUse[] => [
      {
        name: owner,
        status: `is taken by ${file ?? picture ?? parents[0] ?? "the standard contract"}`,
      },
      ...spellings.map((name) => ({ name, status: `is a stored spelling of "${owner}"` })),
      ...formerNames.map((name) => ({ name, status: `is a former name of "${owner}"` })),
    ],
  );
  const key = nameKey(name);
  return [...present, ...pastUses(snapshot), ...removedSpellings(snapshot)].find(
    (use) => nameKey(use.name) === key,
  );
}

export function describeUse(name: string, use: NameUse): string {
  return use.name === name
    ? `"${name}" ${use.status}.`
    : `"${name}" equals "${use.name}" once case and separators are ignored. That name ${use.status}.`;
}

/** A message for each definition that gives a stored name a new meaning. */
export function reusedNames({ icons }: Contract, snapshot: Snapshot): string[] {
  const past = new Map(pastUses(snapshot).map((use) => [nameKey(use.name), use]));
  return icons.flatMap((icon) =>
    [icon.name, ...icon.formerNames].flatMap((name) => {
      const use = releasedSince(snapshot, name) ? undefined : past.get(nameKey(name));
      if (icon.standard && icon.standard === standardMeaning(snapshot, name)) return [];
      // Listing a removed name under formerNames is how a removal is taken back.
      if (!use || (use.name === name && name !== icon.name)) return [];
      return [
        `${icon.file ?? icon.picture ?? `icons/${icon.name}.ts`}: ${describeUse(name, use)} Choose another name.`,
      ];
    }),
  );
}
