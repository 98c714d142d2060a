import { releaseContract } from "../operations/release-contract.js";
import { CHANGELOG_FILE } from "../snapshot/changelog-file.js";
import { breakingAdvice } from "../release/pending-release.js";
import { SNAPSHOT_FILE } from "../snapshot/snapshot.js";
import type { Command, CommandContext } from "./command.js";
import { parseArguments } from "./parse-arguments.js";

const help = `release

Sets the version that the changes since the last release need, unless package.json has a
higher one. Writes it as the \`since\` of new names, updates ${SNAPSHOT_FILE} and
${CHANGELOG_FILE}, and rebuilds the package. It refuses while a draft is left, and does
not commit, tag or publish.`;

async function run(args: string[], { root, log, warn, progress }: CommandContext): Promise<void> {
  parseArguments({ args });
  const { outcome, entry, target, changes } = await releaseContract(root, progress);

  const nothingNew = `No changes since release ${target.version}.`;
  if (outcome === "untouched") return log(`${nothingNew} Nothing was written.`);
  if (outcome === "repaired") {
    return log(`${nothingNew} The version, each since and the generated files now match it.`);
  }
  log(`Recorded release ${target.version} in ${SNAPSHOT_FILE} and ${CHANGELOG_FILE}:`);
  for (const line of entry) log(`  ${line}`);
  for (const advice of breakingAdvice(changes, root)) warn(`Warning: ${advice}`);
}

export const release: Command = { help, run };
