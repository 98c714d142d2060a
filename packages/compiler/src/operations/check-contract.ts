import { commandLine } from "@icon-contract/project/command-line";
import semver from "semver";
import { findDrift } from "../build/find-drift.js";
import { compileContract } from "../compile/compile-contract.js";
import type { Contract } from "../model/contract.js";
import { unusedArtwork } from "../definitions/unused-artwork.js";
import { NAMES_MODULE } from "../emit/names-module.js";
import type { Progress } from "../messages/progress.js";
import { linkWarnings } from "../project/link-warnings.js";
import { reusedNames } from "../snapshot/name-history.js";
import { neededStep, neededVersion } from "../release/needed-version.js";
import {
  bindingChanges,
  breakingAdvice,
  pendingRelease,
  type PendingRelease,
} from "../release/pending-release.js";
import { readSnapshot } from "../snapshot/read-snapshot.js";
import { releasedSince, type Snapshot } from "../snapshot/snapshot.js";

export interface Checked extends PendingRelease {
  snapshot: Snapshot;
  /** The version in package.json. That of `target` is the one that the changes need. */
  version: string;
  /** The SVG files that no definition uses. */
  unusedArtwork: string[];
  warnings: string[];
  /** The contract is in order if there are none. */
  problems: string[];
}

function versionProblems(
  version: string,
  pending: PendingRelease,
  snapshot: Snapshot,
  root: string,
): string[] {
  const { target, changes, isFirst } = pending;
  const least = neededVersion(version, snapshot.contractVersion, bindingChanges(changes));
  if (isFirst || version === least) return [];
  const step = neededStep(changes);
  const reason = step ? `these changes need a ${step} step, to` : "the last release is";
  return [
    ...breakingAdvice(changes, root),
    `package.json has version ${version}, but ${reason} ${target.version}. \`${commandLine(root)} release\` sets it.`,
  ];
}

function sinceProblems({ icons, version }: Contract, snapshot: Snapshot): string[] {
  return icons.flatMap(({ name, file, since, hasSince }) => {
    if (!hasSince) return [];
    const released = releasedSince(snapshot, name);
    const fits = released
      ? since === released
      : semver.gt(since, snapshot.contractVersion) && semver.lte(since, version);
    const fact = released ? `came in ${released}` : `is new in ${version}`;
    return fits ? [] : [`${file}: since is ${since}, but the name ${fact}.`];
  });
}

/** Compares the contract at `root` with its last release and its built files. Nothing is written. */
export async function checkContract(root: string, progress?: Progress): Promise<Checked> {
  const snapshot = readSnapshot(root);
  const contract = await compileContract(root, progress);
  const pending = pendingRelease(contract, snapshot);

  const build = `\`${commandLine(root)} build\``;
  const drift = findDrift(contract, root);
  const namesDrifted = drift.includes(NAMES_MODULE);
  // Only a warning: every pull outdates the ignored folder, and every build renews it.
  const warnings =
    drift.length > 0 && !namesDrifted
      ? [`the last build is out of date, starting with ${drift[0]}. Run ${build}.`]
      : [];
  const problems = [
    ...reusedNames(contract, snapshot),
    ...versionProblems(contract.version, pending, snapshot, root),
    ...sinceProblems(pending.target, snapshot),
    ...(namesDrifted
      ? [`${NAMES_MODULE} has drifted from the definitions. Run ${build} and commit it.`]
      : []),
  ];
  const { version } = contract;
  const unused = unusedArtwork(root, contract);
  return {
    ...pending,
    snapshot,
    version,
    unusedArtwork: unused,
    warnings: [...warnings, ...linkWarnings(root)],
    problems,
  };
}
