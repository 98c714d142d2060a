import { nameKey } from "../../../icons/src/contract/name-key.js";
import type { Contract } from "../contract.js";
import { releasedSince, type Snapshot } from "./snapshot.js";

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

function sameKey(name: string, uses: readonly NameUse[]): NameUse | undefined {
  return uses.find((use) => nameKey(use.name) === nameKey(name));
}

/** The current, former or removed name that `parseIconName` could not tell from `name`. */
export function findUse(
  name: string,
  { icons }: Contract,
  snapshot: Snapshot,
): NameUse | undefined {
  const present = icons.flatMap(({ name: owner, formerNames }): NameUse[] => [
    { name: owner, status: `is taken by icons/${owner}.ts` },
    ...formerNames.map((name) => ({ name, status: `is a former name of "${owner}"` })),
  ]);
  return sameKey(name, [...present, ...pastUses(snapshot)]);
}

export function describeUse(name: string, use: NameUse): string {
  return use.name === name
    ? `"${name}" ${use.status}.`
    : `"${name}" equals "${use.name}" once case and separators are ignored. That name ${use.status}.`;
}

/** A message for each definition that gives a stored name a new meaning. */
export function reusedNames({ icons }: Contract, snapshot: Snapshot): string[] {
  const past = pastUses(snapshot);
  return icons.flatMap((icon) =>
    [icon.name, ...icon.formerNames].flatMap((name) => {
      const use = releasedSince(snapshot, name) ? undefined : sameKey(name, past);
      // Listing a removed name under formerNames is how a removal is taken back.
      if (!use || (use.name === name && name !== icon.name)) return [];
      return [`icons/${icon.name}.ts: ${describeUse(name, use)} Choose another name.`];
    }),
  );
}
