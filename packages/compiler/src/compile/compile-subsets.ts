import { CONFIG_FILE } from "@icon-contract/contracts/find-contracts";
import { didYouMean } from "../messages/did-you-mean.js";
import type { ContractConfig } from "../model/contract-config.js";
import { currentNames, type CompiledIcon, type Contract } from "../model/contract.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import type { Standard } from "../standard/read-standard.js";

/**
 * The config's subsets in current names, and each one of the parent's that the config does not
 * replace, with the names that are taken from the parent.
 */
export function compileSubsets(
  config: ContractConfig,
  icons: readonly CompiledIcon[],
  parent: Standard,
  snapshot: Snapshot,
): Pick<Contract, "subsets" | "subsetSince"> & { problems: string[] } {
  const current = currentNames(icons);
  const problems: string[] = [];

  const inherited = Object.entries(parent.subsets).map(([subset, names]): [string, string[]] => {
    const members = new Set<string | undefined>(names);
    return [subset, icons.filter(({ standard }) => members.has(standard)).map(({ name }) => name)];
  });
  const own = Object.entries(config.subsets ?? {}).map(([subset, names]): [string, string[]] => {
    for (const name of names.filter((it) => !current.has(it))) {
      problems.push(
        `${CONFIG_FILE}: the subset "${subset}" lists ${JSON.stringify(name)}, which is not a name of this contract.${didYouMean(name, current.keys())}`,
      );
    }
    return [subset, [...new Set(names.flatMap((name) => current.get(name) ?? []))].sort()];
  });
  const subsets = [...new Map([...inherited, ...own])].sort(([a], [b]) => (a < b ? -1 : 1));

  const subsetSince = Object.entries(snapshot.subsets ?? {}).map(([subset, members]) => {
    const renamed = Object.entries(members).map(([name, since]) => [
      current.get(name) ?? name,
      since,
    ]);
    return [subset, Object.fromEntries(renamed)];
  });
  return {
    subsets: Object.fromEntries(subsets),
    subsetSince: Object.fromEntries(subsetSince),
    problems,
  };
}
