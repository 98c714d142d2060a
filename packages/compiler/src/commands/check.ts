import { STANDARD_PACKAGE } from "@icon-contract/contracts/find-contracts";
import { isDraft } from "../model/contract.js";
import { ContractError } from "../messages/contract-error.js";
import { count } from "../messages/count.js";
import { checkContract, type Checked } from "../operations/check-contract.js";
import { describeChanges } from "../release/describe-changes.js";
import { checkStored, STORED_HELP } from "./judge-stored.js";
import type { Command, CommandContext } from "./command.js";
import { parseArguments } from "./parse-arguments.js";

const help = `check

Lists the names that were added, renamed, redrawn or removed since the last release, and
fails unless the version has moved enough: major for a removal, minor for an addition or a
rename, patch for new artwork. It also fails on a definition that no longer compiles, a
reused name, a wrong \`since\` and a generated names file that has drifted. It lists drafts,
and names of yours that the standard contract has too. It writes nothing.

${STORED_HELP}`;

function describeState({ target, changes, isFirst, snapshot }: Checked): string[] {
  if (isFirst)
    return [`No release yet. The first will have ${count(target.icons.length, "name")}.`];
  const [before, now] = [snapshot.standardVersion, target.standardVersion];
  const upgrade =
    before && now && before !== now
      ? [`${STANDARD_PACKAGE} has gone from ${before} to ${now}.`]
      : [];
  const lines = describeChanges(changes).map((line) => `  ${line}`);
  const since = `since release ${snapshot.contractVersion}`;
  return [...upgrade, lines.length > 0 ? `Changes ${since}:` : `No changes ${since}.`, ...lines];
}

async function run(args: string[], context: CommandContext): Promise<void> {
  if (args.some((it) => /^--stored(=|$)/.test(it))) return checkStored(args, context);
  const { root, log, warn, progress } = context;
  parseArguments({ args });
  const checked = await checkContract(root, progress);
  const { target, warnings, problems } = checked;

  for (const line of [...describeState(checked), ...target.departures]) log(line);
  const drafts = target.icons.filter(isDraft).map(({ name }) => name);
  if (drafts.length > 0) {
    log(
      `${count(drafts.length, "draft")} to give a meaning before a release: ${drafts.join(", ")}`,
    );
  }
  for (const warning of warnings) warn(`Warning: ${warning}`);
  if (problems.length > 0) throw new ContractError(problems.join("\n"));
  log(`Contract ${checked.version} is in order.`);
}

export const check: Command = { help, run };
