import { findPackage, nearestPackage } from "@icon-contract/project/find-package";
import { dependenciesOf, STANDARD_PACKAGE, type FoundContract } from "./find-contracts.js";
import { readContract } from "./load-contract.js";
import { contractsOfLibraries, ownContracts } from "./project-contracts.js";

/** Whether a contract has only picture names, and so leaves the meanings to another. */
export function hasOnlyPictures({ folder }: FoundContract): boolean {
  const icons = [...(readContract(folder)?.contract?.icons.values() ?? [])];
  return icons.length > 0 && icons.every(({ picture }) => picture !== undefined);
}

/**
 * Every contract whose names code in `folder` may spell out, the main one first. A project with no
 * contract of its own has those of its UI libraries too.
 */
export function contractsInUse(folder: string): FoundContract[] {
  const own = ownContracts(folder);
  if (!own.every(hasOnlyPictures)) return own;
  const installed = findPackage(STANDARD_PACKAGE, folder);
  const standard = installed ? [{ name: STANDARD_PACKAGE, folder: installed }] : [];
  if (own.length > 0) return [...own, ...standard];

  // A workspace may hoist the standard package for the sake of a contract that is built on it.
  const project = nearestPackage(folder);
  const isListed = project !== undefined && STANDARD_PACKAGE in dependenciesOf(project);
  const all = [...(isListed ? standard : []), ...contractsOfLibraries(folder), ...standard];
  return all.filter(({ name }, index) => all.findIndex((it) => it.name === name) === index);
}
