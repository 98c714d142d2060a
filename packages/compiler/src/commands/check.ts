import { relative, resolve } from "node:path";
import { STANDARD_PACKAGE } from "@icon-contract/contracts/find-contracts";
import { printable } from "@icon-contract/project/printable";
import { isDraft } from "../model/contract.js";
import { ContractError, isExpected, messageOf } from "../messages/contract-error.js";
import { count } from "../messages/count.js";
import { checkContract, type Checked } from "../operations/check-contract.js";
import { describeChanges } from "../release/describe-changes.js";
import { neededStep } from "../release/needed-version.js";
import { checkStored, STORED_HELP } from "./judge-stored.js";
import { UsageError, type Command, type CommandContext } from "./command.js";
import { parseArguments } from "./parse-arguments.js";

const help = `check [--json] [--report <file.html>]

Lists what has changed since the last release, and fails unless the version has moved
enough: major for a removal, minor for an addition or a rename, patch for new artwork. It
also fails on a definition that no longer compiles, a reused name, a wrong \`since\` and a
generated names file that has drifted. It lists drafts, SVG files that nothing uses, and
names of yours that the standard contract has too. It changes nothing in the contract.

  --json                Print the result as data.
  --report <file.html>  Also write one page with the pictures before and after.

${STORED_HELP}`;

const options = { json: { type: "boolean" }, report: { type: "string" } } as const;

const JSON_FORMAT = 1;

function describeState({ target, changes, isFirst, snapshot }: Checked): string[] {
  if (isFirst)
    return [`No release yet. The first will have ${count(target.icons.length, "name")}.`];
  const [before, now] = [snapshot.standardVersion, target.standardVersion];
  const [parent] = target.parents;
  const upgrade =
    before && now && before !== now && parent === snapshot.extends
      ? [`${parent ?? STANDARD_PACKAGE} has gone from ${before} to ${now}.`]
      : [];
  const lines = describeChanges(changes).map((line) => `  ${line}`);
  const since = `since release ${snapshot.contractVersion}`;
  return [...upgrade, lines.length > 0 ? `Changes ${since}:` : `No changes ${since}.`, ...lines];
}

const draftsOf = ({ target }: Checked): string[] =>
  target.icons.filter(isDraft).map(({ name }) => name);

function printText(checked: Checked, { root, cwd, log, warn }: CommandContext): void {
  const { target, unusedArtwork, problems } = checked;
  for (const line of [...describeState(checked), ...target.departures]) log(line);
  const drafts = draftsOf(checked);
  if (drafts.length > 0) {
    log(
      `${count(drafts.length, "draft")} to give a meaning before a release: ${drafts.join(", ")}`,
    );
  }
  if (unusedArtwork.length > 0) {
    // A failing check prints only the changes, and has what is to mend on the other stream.
    const print = problems.length > 0 ? warn : log;
    print(`${count(unusedArtwork.length, "SVG file")} that no definition uses:`);
    for (const path of unusedArtwork) print(`  ${printable(relative(cwd, resolve(root, path)))}`);
  }
}

function printJson(data: object, { log }: CommandContext): void {
  log(JSON.stringify({ formatVersion: JSON_FORMAT, ...data }, null, 2));
}

async function dataOf(checked: Checked, root: string): Promise<object> {
  const { target, snapshot, isFirst, changes, version, unusedArtwork, warnings, problems } =
    checked;
  const { changesAsData } = await import("../report/changes-as-data.js");
  return {
    ok: problems.length === 0,
    name: target.name,
    releasedVersion: isFirst ? null : snapshot.contractVersion,
    version,
    neededVersion: target.version,
    step: neededStep(changes) ?? null,
    changes: changesAsData(root, checked, snapshot),
    drafts: draftsOf(checked),
    unusedArtwork,
    departures: target.departures,
    warnings,
    problems,
  };
}

async function run(args: string[], context: CommandContext): Promise<void> {
  if (args.some((it) => /^--stored(=|$)/.test(it))) return checkStored(args, context);
  const { cwd, log, warn, progress } = context;
  const { json, report } = parseArguments({ args, options }).values;
  if (report !== undefined && !/\.html?$/i.test(report)) {
    throw new UsageError("--report needs a file whose name ends in .html.");
  }
  const { root } = context;
  const checked = await checkContract(root, progress).catch((error: unknown) => {
    // A script that reads the output gets data even when the contract does not compile.
    if (json && isExpected(error))
      printJson({ ok: false, problems: messageOf(error).split("\n") }, context);
    throw error;
  });

  if (json) printJson(await dataOf(checked, root), context);
  else printText(checked, context);
  if (report !== undefined) {
    const { writeReport } = await import("../operations/write-report.js");
    await writeReport(root, checked, resolve(cwd, report));
    if (!json) log(`Wrote the report to ${report}.`);
  }
  for (const warning of checked.warnings) warn(`Warning: ${warning}`);
  if (checked.problems.length > 0) throw new ContractError(checked.problems.join("\n"));
  if (!json) log(`Contract ${checked.version} is in order.`);
}

export const check: Command = { help, run };
