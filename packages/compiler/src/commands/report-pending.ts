import { count } from "../messages/count.js";
import { describeChanges } from "../release/describe-changes.js";
import { breakingAdvice, type PendingRelease } from "../release/pending-release.js";
import type { CommandContext } from "./command.js";

/** Says what the next release will record, after a command has changed the contract. */
export function reportPending(pending: PendingRelease, context: CommandContext): void {
  const { target, changes, isFirst } = pending;
  const { root, program, log, warn } = context;
  const state = `The contract is at ${target.version}`;
  if (isFirst) {
    return log(
      `${state}, with ${count(target.icons.length, "name")}. \`${program} release\` makes its first release.`,
    );
  }
  if (changes.length === 0) return log(`${state}, and this needs no release.`);
  log(`${state}. \`${program} release\` will record:`);
  for (const line of describeChanges(changes)) log(`  ${line}`);
  for (const advice of breakingAdvice(changes, root)) warn(`Warning: ${advice}`);
}
