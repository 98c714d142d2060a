import { CONFIG_FILE } from "@icon-contract/contracts/find-contracts";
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
import { NO_RELEASE, releasedSince, type Snapshot } from "../snapshot/snapshot.js";
import { versionSchema } from "../model/schemas.js";
import { completeDefinition } from "../standard/complete-definition.js";
import { noSuchName, standardNames, type Standard } from "../standard/read-standard.js";
import { takeStandardNames } from "../standard/take-standard-names.js";
import { brandProblems, followRename } from "../standard/brand.js";
import { fitIcon } from "../model/fit-icon.js";
import { compileSubsets } from "./compile-subsets.js";
import { compileTranslations } from "./compile-translations.js";
import { readParent } from "./read-parent.js";
import { readTranslationFiles } from "./read-translations.js";
import { requireCapableRuntime } from "./require-runtime.js";

function readIdentity(root: string): { name: string; version: string } {
  const fields = readPackageJson(root);
  const version = versionSchema.safeParse(fields.version).data;
  if (!version) throw new ContractError("package.json: needs a version, as 1.2.0");
  return { name: typeof fields.name === "string" ? fields.name : "", version };
}

/** The snapshot, without the parent's version if that was the version of another package. */
function historyWith({ lineage }: Standard, snapshot: Snapshot): Snapshot {
  const isSameParent = snapshot === NO_RELEASE || snapshot.extends === lineage[0];
  return isSameParent ? snapshot : { ...snapshot, standardVersion: undefined };
}

// An earlier parent may lack names that the team has released.
function requireRecentEnough({ name, version }: Standard, { standardVersion }: Snapshot): void {
  if (!version || !standardVersion || semver.gte(version, standardVersion)) return;
  throw new ContractError(
    `${name} ${version} is too old: this contract was last released with ${standardVersion}. Install that version or a later one.`,
  );
}

function unknownListed(
  { standard }: ContractConfig,
  names: ReadonlyMap<string, unknown>,
  parent: string | undefined,
): string[] {
  return (typeof standard === "string" ? [] : standard)
    .filter((name) => !names.has(name))
    .map((name) => `${CONFIG_FILE}: ${noSuchName(parent, name)}.${didYouMean(name, names.keys())}`);
}

// The team's versions are a history of their own, in which a parent's name has its own `since`.
function withHistory(icon: CompiledIcon, snapshot: Snapshot, version: string): CompiledIcon {
  const former = icon.formerNames.flatMap((name): [string, string][] => {
    const since = releasedSince(snapshot, name);
    return since ? [[name, since]] : [];
  });
  return {
    ...icon,
    since: icon.hasSince ? icon.since : (releasedSince(snapshot, icon.name) ?? version),
    formerSince: former.length > 0 ? Object.fromEntries(former) : undefined,
  };
}

function requireNone(problems: string[]): void {
  if (problems.length > 0) throw new ContractError(problems.sort().join("\n"));
}

/** The standard categories and the contract's own, sorted. */
export function allCategories(standard: Standard, config: ContractConfig): string[] {
  return [...new Set([...standard.categories, ...(config.categories ?? [])])].sort();
}

function allNameProps(standard: Standard, config: ContractConfig): Contract["nameProps"] {
  const entries = Object.entries({ ...standard.nameProps, ...config.nameProps });
  return Object.fromEntries(entries.map(([component, props]) => [component, [...props]]));
}

/** Compiles the contract at `root`, or throws with all of its faults. Nothing is written. */
export async function compileContract(root: string, progress?: Progress): Promise<Contract> {
  const { name, version } = readIdentity(root);
  const released = readSnapshot(root);
  const config = await readConfig(root);
  const standard = await readParent(root, config);
  const [parent] = standard.lineage;
  const snapshot = historyWith(standard, released);
  requireRecentEnough(standard, snapshot);
  const categories = allCategories(standard, config);
  const canvas = config.canvas ?? standard.canvas;
  const offered = standard.icons.map((icon) => fitIcon(icon, standard.canvas, canvas));
  const names = standardNames({ icons: offered });

  const { definitions, problems } = await readDefinitions(root, progress, canvas);
  const ownNames = new Set(definitions.flatMap((it) => [it.name, ...(it.formerNames ?? [])]));
  const defined = definitions.sort(byName).flatMap((definition): CompiledIcon[] => {
    try {
      const icon = {
        ...completeDefinition(definition, names, categories, parent),
        since: definition.since ?? version,
        hasSince: Boolean(definition.since),
      };
      return [parent || config.brand ? followRename(icon, definition, ownNames) : icon];
    } catch (error) {
      if (!(error instanceof ContractError)) throw error;
      problems.push(`icons/${definition.name}.ts: ${error.message}`);
      return [];
    }
  });
  const taken = takeStandardNames(defined, offered, config.standard, snapshot, parent);
  requireNone([
    ...problems,
    ...unknownListed(config, names, parent),
    ...taken.unavailable.map(
      (name) =>
        `${CONFIG_FILE}: this contract has removed a "${name}" of its own, which backends may still store. Take it off the list.`,
    ),
    ...nameClashes(defined),
  ]);

  const icons = taken.icons.map((icon) => withHistory(icon, snapshot, version)).sort(byName);
  const subsets = compileSubsets(config, icons, standard, snapshot);
  const translations = compileTranslations(readTranslationFiles(root), icons, standard);
  requireNone([
    ...subsets.problems,
    ...translations.problems,
    ...(config.brand ? brandProblems(icons, standard) : []),
  ]);
  const contract: Contract = {
    name,
    version,
    icons,
    categories,
    canvas,
    emulate: config.emulate ?? standard.emulate,
    subsets: subsets.subsets,
    subsetSince: subsets.subsetSince,
    translations: translations.translations,
    notices: collectNotices(icons, standard, root),
    nameProps: allNameProps(standard, config),
    runtime: standard.runtime,
    runtimeVersion: standard.runtimeVersion,
    parents: standard.lineage,
    standardVersion: standard.version,
    departures: taken.departures,
  };
  requireCapableRuntime(contract);
  return contract;
}
