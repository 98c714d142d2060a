import { commandLine } from "@icon-contract/project/command-line";
import { ContractError } from "../messages/contract-error.js";
import { count } from "../messages/count.js";
import { isDraft, type Contract } from "../model/contract.js";
import { readSnapshot } from "../snapshot/read-snapshot.js";
import { describeChanges } from "../release/describe-changes.js";
import { breakingAdvice, pendingRelease } from "../release/pending-release.js";

const MAX_LISTED = 10;

function listed(lines: readonly string[]): string[] {
  const rest = lines.length > MAX_LISTED ? [`and ${lines.length - MAX_LISTED} more`] : [];
  return [...lines.slice(0, MAX_LISTED), ...rest].map((line) => `  ${line}`);
}

function differences(contract: Contract, root: string): string[] {
  const drafts = contract.icons.filter(isDraft).map(({ name }) => name);
  if (drafts.length > 0) {
    const describe = `Give each a meaning with \`${commandLine(root)} describe\`, or remove it.`;
    return [`It has ${count(drafts.length, "draft")}:`, ...listed(drafts), describe];
  }
  const snapshot = readSnapshot(root);
  const { isFirst, changes } = pendingRelease(contract, snapshot);
  const last = snapshot.contractVersion;
  if (isFirst) return ["It has had no release yet."];
  if (changes.length > 0) {
    const lines = listed(describeChanges(changes));
    return [`It has changed since release ${last}:`, ...lines, ...breakingAdvice(changes, root)];
  }
  return contract.version === last ? [] : [`Its last release is ${last}.`];
}

/** Refuses a contract that is not exactly its last release, so that one version is one set of icons. */
export function requireReleased(contract: Contract, root: string): void {
  const lines = differences(contract, root);
  if (lines.length === 0) return;
  throw new ContractError(
    [
      `Only a release can be packed or published, and ${contract.name} ${contract.version} is not one.`,
      ...lines,
      `Run \`${commandLine(root)} release\`, and then try again.`,
    ].join("\n"),
  );
}
