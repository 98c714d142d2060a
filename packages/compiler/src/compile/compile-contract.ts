import semver from "semver";
import { readDefinitions } from "../definitions/read-definitions.js";
import { readPackageJson } from "../files/package-json.js";
import { collectNotices } from "../licences/licence-notices.js";
import { ContractError } from "../messages/contract-error.js";
import type { Progress } from "../messages/progress.js";
import type { ContractConfig } from "../model/contract-config.js";
import type { Contract } from "../model/contract.js";
import { fitIcon } from "../model/fit-icon.js";
import { versionSchema } from "../model/schemas.js";
import { readPictures } from "../pictures/read-pictures.js";
import { readSnapshot } from "../snapshot/read-snapshot.js";
import { NO_RELEASE, type Snapshot } from "../snapshot/snapshot.js";
import { brandProblems } from "../standard/brand.js";
import type { Standard } from "../standard/read-standard.js";
import { compileIcons } from "./compile-icons.js";
import { compileSubsets } from "./compile-subsets.js";
import { compileTranslations } from "./compile-translations.js";
import { inheritLookUps } from "./inherit-look-ups.js";
import { readConfig } from "./read-config.js";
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

/** The licences of artwork that came compiled. The parent and the pictures may share a provider. */
function compiledNotices(...sources: Record<string, string>[]): Record<string, string> {
  const providers = new Set(sources.flatMap(Object.keys));
  const joined = [...providers].map((provider) => {
    const texts = new Set(sources.flatMap((notices) => notices[provider] ?? []));
    return [provider, [...texts].join("\n")];
  });
  return Object.fromEntries(joined);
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
  const canvas = config.canvas ?? standard.canvas;
  const pictures = readPictures(root, canvas);
  const categories = [
    ...new Set([...allCategories(standard, config), ...pictures.categories]),
  ].sort();

  const read = await readDefinitions(root, progress, canvas);
  const { icons, departures, problems } = compileIcons({
    definitions: read.definitions,
    pictures: pictures.icons,
    offered: standard.icons.map((icon) => fitIcon(icon, standard.canvas, canvas)),
    parent,
    config,
    categories,
    snapshot,
    version,
  });
  requireNone([...read.problems, ...problems]);

  const notices = compiledNotices(standard.notices, pictures.notices);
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
    notices: collectNotices(icons, { ...standard, notices }, root),
    lookUps: { ...inheritLookUps(standard.lookUps, icons), ...pictures.lookUps },
    nameProps: allNameProps(standard, config),
    runtime: standard.runtime,
    runtimeVersion: standard.runtimeVersion,
    parents: standard.lineage,
    standardVersion: standard.version,
    departures,
  };
  requireCapableRuntime(contract);
  return contract;
}
