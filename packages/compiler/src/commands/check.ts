import semver from "semver";
import { compileContract } from "../compile-contract.js";
import type { Contract } from "../contract.js";
import { ContractError } from "../contract-error.js";
import { NAMES_MODULE } from "../emit/names-module.js";
import { describeChanges } from "../release/describe-changes.js";
import { findDrift } from "../release/find-drift.js";
import { reusedNames } from "../release/name-history.js";
import { neededStep } from "../release/needed-version.js";
import { readSnapshot } from "../release/read-snapshot.js";
import { releasedSince, type Snapshot } from "../release/snapshot.js";
import type { Command, CommandContext } from "./command.js";
import { parseArguments } from "./parse-arguments.js";
import { breakingAdvice, pendingRelease, type PendingRelease } from "./pending-release.js";

const help = `Usage: pnpm icons check

Lists the names that were added, renamed, redrawn or removed since the last release, and
fails unless the version has moved enough: major for a removal, minor for an addition or a
rename, patch for new artwork. It also fails on a definition that no longer compiles, a
reused name, a wrong \`since\` and a generated names file that has drifted. It writes nothing.`;

const NAMES_DRIFTED = `${NAMES_MODULE} has drifted from the definitions. Run \`pnpm build\` and commit it.`;

function versionProblems(version: string, { target, changes }: PendingRelease): string[] {
  if (version === target.version) return [];
  const step = neededStep(changes);
  const reason = step ? `these changes need a ${step} step, to` : "the last release is";
  return [
    ...breakingAdvice(changes),
    `package.json has version ${version}, but ${reason} ${target.version}. \`pnpm icons release\` sets it.`,
  ];
}

function sinceProblems({ icons, version }: Contract, snapshot: Snapshot): string[] {
  return icons.flatMap(({ name, since }) => {
    const released = releasedSince(snapshot, name);
    const fits = released
      ? since === released
      : semver.gt(since, snapshot.contractVersion) && semver.lte(since, version);
    const fact = released ? `came in ${released}` : `is new in ${version}`;
    return fits ? [] : [`icons/${name}.ts: since is ${since}, but the name ${fact}.`];
  });
}

async function run(args: string[], { root, log, warn }: CommandContext): Promise<void> {
  parseArguments({ args });
  const snapshot = readSnapshot(root);
  const contract = await compileContract(root);
  const pending = pendingRelease(contract, snapshot);

  const lines = describeChanges(pending.changes);
  const since = `since release ${snapshot.contractVersion}`;
  log(lines.length > 0 ? `Changes ${since}:` : `No changes ${since}.`);
  for (const line of lines) log(`  ${line}`);

  const drift = findDrift(contract, root);
  const namesDrifted = drift.includes(NAMES_MODULE);
  // Only a warning: every pull outdates the ignored folder, and every build replaces it.
  if (drift.length > 0 && !namesDrifted) {
    warn(`Warning: the last build is out of date, starting with ${drift[0]}. Run \`pnpm build\`.`);
  }

  const problems = [
    ...reusedNames(contract, snapshot),
    ...versionProblems(contract.version, pending),
    ...sinceProblems(pending.target, snapshot),
    ...(namesDrifted ? [NAMES_DRIFTED] : []),
  ];
  if (problems.length > 0) throw new ContractError(problems.join("\n"));
  log(`Contract ${contract.version} is in order.`);
}

export const check: Command = { help, run };
