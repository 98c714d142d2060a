import { existsSync } from "node:fs";
import { join } from "node:path";
import { compileContract } from "../compile-contract.js";
import type { Contract } from "../contract.js";
import { ContractError, messageOf } from "../contract-error.js";
import { readText } from "../read-text.js";
import { CHANGELOG_FILE, withEntry } from "../release/changelog.js";
import { describeChanges } from "../release/describe-changes.js";
import { findDrift } from "../release/find-drift.js";
import { readSnapshot } from "../release/read-snapshot.js";
import { releasedSince, SNAPSHOT_FILE, type Snapshot } from "../release/snapshot.js";
import { snapshotJson, takeSnapshot } from "../release/take-snapshot.js";
import type { Command, CommandContext } from "./command.js";
import { transact } from "./edit/transaction.js";
import { parseArguments } from "./parse-arguments.js";
import { breakingAdvice, pendingRelease } from "./pending-release.js";
import { settle } from "./settle.js";

const help = `Usage: pnpm icons release

Sets the version that the changes since the last release need, unless package.json has a
higher one. Writes it as the \`since\` of new names, updates ${SNAPSHOT_FILE} and
${CHANGELOG_FILE}, and rebuilds the package. It does not commit, tag or publish.`;

function readChangelog(root: string): string {
  const file = join(root, CHANGELOG_FILE);
  try {
    return existsSync(file) ? readText(file) : "";
  } catch (cause) {
    throw new ContractError(`${CHANGELOG_FILE}: ${messageOf(cause)}`, { cause });
  }
}

async function record(
  target: Contract,
  previous: Snapshot,
  entry: string[],
  context: CommandContext,
): Promise<void> {
  const changelog = withEntry(readChangelog(context.root), target.version, entry);
  await transact(context.root, async (transaction) => {
    await transaction.writeFormatted(SNAPSHOT_FILE, snapshotJson(takeSnapshot(target, previous)));
    await transaction.writeFormatted(CHANGELOG_FILE, changelog);
    await settle(target, previous, transaction, context);
  });
  context.log(`Recorded release ${target.version} in ${SNAPSHOT_FILE} and ${CHANGELOG_FILE}:`);
  for (const line of entry) context.log(`  ${line}`);
}

// A merge or a hand edit can disturb these without changing any name or drawing.
function isSettled(contract: Contract, snapshot: Snapshot, root: string): boolean {
  return (
    contract.version === snapshot.contractVersion &&
    contract.icons.every(({ name, since }) => since === releasedSince(snapshot, name)) &&
    findDrift(contract, root).length === 0
  );
}

async function run(args: string[], context: CommandContext): Promise<void> {
  const { root, log, warn } = context;
  parseArguments({ args });
  const contract = await compileContract(root);

  // A changelog without a snapshot means a lost history, which `readSnapshot` refuses.
  if (![SNAPSHOT_FILE, CHANGELOG_FILE].some((file) => existsSync(join(root, file)))) {
    const nothing = { contractVersion: "0.0.0", icons: {}, formerNames: {}, removedNames: {} };
    const count = contract.icons.length;
    const entry = `First release, with ${count} ${count === 1 ? "name" : "names"}`;
    return record(contract, nothing, [entry], context);
  }

  const snapshot = readSnapshot(root);
  const { target, changes } = pendingRelease(contract, snapshot);
  if (changes.length === 0 && target.version === snapshot.contractVersion) {
    const nothingNew = `No changes since release ${target.version}.`;
    if (isSettled(contract, snapshot, root)) return log(`${nothingNew} Nothing was written.`);
    await transact(root, (transaction) => settle(target, snapshot, transaction, context));
    return log(`${nothingNew} The version, each since and the generated files now match it.`);
  }
  // A version that was raised by hand is recorded too, so that later changes count from it.
  const lines = describeChanges(changes, (name) => `\`${name}\``);
  await record(
    target,
    snapshot,
    lines.length > 0 ? lines : ["No names or artwork changed"],
    context,
  );
  for (const advice of breakingAdvice(changes)) warn(`Warning: ${advice}`);
}

export const release: Command = { help, run };
