import { CONFIG_FILE, STANDARD_PACKAGE } from "@icon-contract/contracts/find-contracts";
import semver from "semver";
import { byName, type CompiledIcon, type Contract } from "../model/contract.js";
import { ContractError } from "../messages/contract-error.js";
import { nameClashes } from "../definitions/name-clashes.js";
import { readDefinitions } from "../definitions/read-definitions.js";
import { didYouMean } from "../messages/did-you-mean.js";
import { collectNotices } from "../licences/licence-notices.js";
import type { Progress } from "../messages/progress.js";
import type { ContractConfig } from "../model/contract-config.js";
import { readPackageJson } from "../files/package-json.js";
import { readConfig } from "./read-config.js";
import { readSnapshot } from "../snapshot/read-snapshot.js";
import { releasedSince, type Snapshot } from "../snapshot/snapshot.js";
import { versionSchema } from "../model/schemas.js";
import { completeDefinition } from "../standard/complete-definition.js";
import { readStandard, standardNames, type Standard } from "../standard/read-standard.js";
import { takeStandardNames } from "../standard/take-standard-names.js";

function readIdentity(root: string): { name: string; version: string } {
  const fields = readPackageJson(root);
  const version = versionSchema.safeParse(fields.version).data;
  if (!version) throw new ContractError("package.json: needs a version, as 1.2.0");
  return { name: typeof fields.name === "string" ? fields.name : "", version };
}

// An earlier standard contract may lack names that the team has released.
function requireRecentEnough({ version }: Standard, { standardVersion }: Snapshot): void {
  if (!version || !standardVersion || semver.gte(version, standardVersion)) return;
  throw new ContractError(
    `${STANDARD_PACKAGE} ${version} is too old: this contract was last released with ${standardVersion}. Install that version or a later one.`,
  );
}

function unknownListed(
  { standard }: ContractConfig,
  names: ReadonlyMap<string, unknown>,
): string[] {
  return (typeof standard === "string" ? [] : standard)
    .filter((name) => !names.has(name))
    .map(
      (name) =>
        `${CONFIG_FILE}: there is no standard name ${JSON.stringify(name)}.${didYouMean(name, names.keys())}`,
    );
}

/** The standard categories and the contract's own, sorted. */
export function allCategories(standard: Standard, config: ContractConfig): string[] {
  return [...new Set([...standard.categories, ...(config.categories ?? [])])].sort();
}

/** Compiles the contract at `root`, or throws with all of its faults. Nothing is written. */
export async function compileContract(root: string, progress?: Progress): Promise<Contract> {
  const { name, version } = readIdentity(root);
  const snapshot = readSnapshot(root);
  const standard = readStandard(root);
  requireRecentEnough(standard, snapshot);
  const config = await readConfig(root);
  const categories = allCategories(standard, config);
  const names = standardNames(standard);
  const since = (name: string): string => releasedSince(snapshot, name) ?? version;

  const { definitions, problems } = await readDefinitions(root, progress);
  const defined = definitions.sort(byName).flatMap((definition): CompiledIcon[] => {
    try {
      const icon = completeDefinition(definition, names, categories);
      return [
        {
          ...icon,
          since: definition.since ?? since(icon.name),
          hasSince: Boolean(definition.since),
        },
      ];
    } catch (error) {
      if (!(error instanceof ContractError)) throw error;
      problems.push(`icons/${definition.name}.ts: ${error.message}`);
      return [];
    }
  });
  const taken = takeStandardNames(defined, standard.icons, config.standard, snapshot);
  problems.push(
    ...unknownListed(config, names),
    ...taken.unavailable.map(
      (name) =>
        `${CONFIG_FILE}: this contract has removed a "${name}" of its own, which backends may still store. Take it off the list.`,
    ),
    ...nameClashes(defined),
  );
  if (problems.length > 0) throw new ContractError(problems.sort().join("\n"));

  // The team's versions are a history of their own, in which a standard name has its own `since`.
  const icons = taken.icons
    .map((icon) => (icon.file ? icon : { ...icon, since: since(icon.name) }))
    .sort(byName);
  return {
    name,
    version,
    icons,
    categories,
    subsets: {},
    translations: {},
    notices: collectNotices(icons, standard, root),
    runtime: standard.runtime,
    standardVersion: standard.version,
    departures: taken.departures,
  };
}
