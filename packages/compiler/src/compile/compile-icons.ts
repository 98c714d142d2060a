import { CONFIG_FILE } from "@icon-contract/contracts/find-contracts";
import type { CompiledDefinition } from "../definitions/compile-definition.js";
import { nameClashes } from "../definitions/name-clashes.js";
import { ContractError } from "../messages/contract-error.js";
import { didYouMean } from "../messages/did-you-mean.js";
import type { ContractConfig } from "../model/contract-config.js";
import { byName, type CompiledIcon } from "../model/contract.js";
import { joinPictures, spellingClashes } from "../pictures/join-pictures.js";
import { releasedSince, type Snapshot } from "../snapshot/snapshot.js";
import { followRename } from "../standard/brand.js";
import { completeDefinition } from "../standard/complete-definition.js";
import { noSuchName, standardNames } from "../standard/read-standard.js";
import { takeStandardNames } from "../standard/take-standard-names.js";

/** Everything that a contract's names come from. All of its artwork is on the contract's canvas. */
export interface IconSources {
  definitions: CompiledDefinition[];
  pictures: CompiledIcon[];
  /** The icons of the standard contract, or of `parent`. */
  offered: CompiledIcon[];
  parent: string | undefined;
  config: ContractConfig;
  categories: string[];
  snapshot: Snapshot;
  version: string;
}

function definedIcons(sources: IconSources): { icons: CompiledIcon[]; problems: string[] } {
  const { definitions, categories, parent, config, version } = sources;
  const offered = standardNames({ icons: sources.offered });
  // A definition of a picture's name builds on that picture, unless it names a standard one.
  const bases = new Map([...offered, ...sources.pictures.map((it) => [it.name, it] as const)]);
  const ownNames = new Set(definitions.flatMap((it) => [it.name, ...(it.formerNames ?? [])]));
  const problems: string[] = [];
  const icons = definitions.toSorted(byName).flatMap((definition): CompiledIcon[] => {
    try {
      const icon = {
        ...completeDefinition(
          definition,
          definition.standard ? offered : bases,
          categories,
          parent,
        ),
        since: definition.since ?? version,
        hasSince: Boolean(definition.since),
      };
      return [parent || config.brand ? followRename(icon, definition, ownNames) : icon];
    } catch (error) {
      if (!(error instanceof ContractError)) throw error;
      problems.push(`icons/${definition.name}.ts: ${error.message}`);
      return [];
    }
  });
  return { icons, problems };
}

function unknownListed({ config: { standard }, offered, parent }: IconSources): string[] {
  const names = standardNames({ icons: offered });
  return (typeof standard === "string" ? [] : standard)
    .filter((name) => !names.has(name))
    .map((name) => `${CONFIG_FILE}: ${noSuchName(parent, name)}.${didYouMean(name, names.keys())}`);
}

// The team's versions are a history of their own, in which a parent's name has its own `since`.
function withHistory(icon: CompiledIcon, { snapshot, version }: IconSources): CompiledIcon {
  const former = icon.formerNames.flatMap((name): [string, string][] => {
    const since = releasedSince(snapshot, name);
    return since ? [[name, since]] : [];
  });
  return {
    ...icon,
    since: icon.hasSince ? icon.since : (releasedSince(snapshot, icon.name) ?? version),
    formerSince: Object.fromEntries(former),
  };
}

/** Joins the definitions, the pictures and the names that are taken from the parent. */
export function compileIcons(sources: IconSources): {
  icons: CompiledIcon[];
  departures: string[];
  problems: string[];
} {
  const { offered, config, snapshot, parent } = sources;
  const defined = definedIcons(sources);
  const own = joinPictures(defined.icons, sources.pictures);
  const taken = takeStandardNames(own, offered, config.standard, snapshot, parent);
  const problems = [
    ...defined.problems,
    ...unknownListed(sources),
    ...taken.unavailable.map(
      (name) =>
        `${CONFIG_FILE}: this contract has removed a "${name}" of its own, which backends may still store. Take it off the list.`,
    ),
    ...nameClashes(own),
    ...spellingClashes(taken.icons),
  ];
  const icons = taken.icons.map((icon) => withHistory(icon, sources)).sort(byName);
  return { icons, departures: taken.departures, problems };
}
