import { nameKey } from "@icon-contract/contracts/name-key";
import semver from "semver";
import { namesOf, type CompiledIcon } from "../model/contract.js";
import type { ContractConfig } from "../model/contract-config.js";
import { NO_RELEASE, standardMeaning, type Snapshot } from "../snapshot/snapshot.js";

export interface TakenNames {
  /** The team's icons, with the standard former names that stand for them, then the standard ones. */
  icons: CompiledIcon[];
  /** A sentence for each place where the team's names prevail. */
  departures: string[];
  /** Listed names that the team has removed, and that meant something else. */
  unavailable: string[];
}

const textsOf = (icon: CompiledIcon): string[] => [...(icon.spellings ?? []), ...namesOf(icon)];

/**
 * Joins the team's icons with the standard ones that it takes. Where both have a name the team's
 * stays, and a standard icon that loses its name that way lives on under the one that was released.
 */
export function takeStandardNames(
  defined: readonly CompiledIcon[],
  standard: readonly CompiledIcon[],
  taken: ContractConfig["standard"],
  snapshot: Snapshot,
  parent?: string,
): TakenNames {
  const title = parent ?? "The standard contract";
  const own = defined.map((icon) => ({ ...icon, formerNames: [...icon.formerNames] }));
  const owners = new Map(own.flatMap((icon) => textsOf(icon).map((name) => [nameKey(name), icon])));
  const removed = new Set(Object.keys(snapshot.removedNames).map(nameKey));
  const listed = new Set(typeof taken === "string" ? [] : taken);
  const isPromised = (name: string): boolean => name in snapshot.icons || listed.has(name);
  const result: TakenNames = { icons: [...own], departures: [], unavailable: [] };

  /** Whether a former name was released as one of the team's icon, with which it then stays. */
  function staysWithTeam(name: string): boolean {
    const now = snapshot.formerNames[name]?.now;
    return Boolean(now && owners.get(nameKey(now))?.formerNames.push(name));
  }

  for (const icon of standard) {
    const names = namesOf(icon);
    const override = names
      .map((name) => owners.get(nameKey(name)))
      .find((owner) => owner?.standard === icon.name);
    const isWanted = taken === "all" || override || names.some((name) => listed.has(name));
    const isNew = snapshot.standardVersion && semver.gt(icon.since, snapshot.standardVersion);

    const meantTheSame = (name: string): boolean =>
      names.includes(standardMeaning(snapshot, name) ?? "");

    const free: string[] = [];
    for (const name of names) {
      const owner = owners.get(nameKey(name));
      if (owner) {
        if (owner.standard === icon.name || !(isWanted || isNew)) continue;
        const theirs =
          name === icon.name ? `has "${name}" too` : `has renamed its "${name}" to "${icon.name}"`;
        result.departures.push(
          `${title} ${theirs}. Your name and picture stay, from ${owner.file ?? owner.picture}.`,
        );
      } else if (removed.has(nameKey(name)) && !meantTheSame(name)) {
        if (listed.has(name)) result.unavailable.push(name);
        if (isWanted)
          result.departures.push(
            `${parent ? `${parent}'s` : "The standard"} "${name}" is left out, because this contract removed that name.`,
          );
      } else if (isWanted && !staysWithTeam(name)) {
        free.push(name);
      }
    }
    if (!isWanted) continue;

    let current = free.includes(icon.name) ? icon.name : undefined;
    if (override && current && !isPromised(current)) {
      result.departures.push(
        `${title} has renamed "${override.name}" to "${icon.name}". Your name and picture stay, from ${override.file}, until you rename it too.`,
      );
      free.shift();
      current = undefined;
    } else if (!override && !current) {
      current = free.find(isPromised) ?? (snapshot === NO_RELEASE ? free[0] : undefined);
      if (current) {
        result.departures.push(
          `${title} has renamed "${current}" to "${icon.name}", which is not free here, so it stays "${current}".`,
        );
      }
    }

    const formerNames = free.filter((name) => name !== current);
    const spellings = icon.spellings?.filter((spelling) => {
      const owner = owners.get(nameKey(spelling));
      if (!owner || owner.standard === icon.name) return true;
      result.departures.push(
        `${title} reads "${spelling}" as "${icon.name}". Your name and picture stay, from ${owner.file ?? owner.picture}.`,
      );
      return false;
    });
    if (current) result.icons.push({ ...icon, name: current, formerNames, spellings });
    else override?.formerNames.push(...formerNames);
  }
  return result;
}
