import { nameKey } from "@icon-contract/contracts/name-key";
import { ContractError } from "../messages/contract-error.js";
import { isDraft, namesOf, type CompiledIcon, type Contract } from "../model/contract.js";
import { requireFreeName } from "../snapshot/require-free-name.js";
import { releasedSince, type Snapshot } from "../snapshot/snapshot.js";

/** The fields of a definition that change. */
export interface Description {
  meaning?: string;
  category?: string;
  keywords?: string[];
  /** Empty to take a deprecation back. */
  deprecated?: string;
}

/** What someone wants for one icon. Icons that end up with the same name are merged. */
export interface Revision {
  icon: CompiledIcon;
  to: string;
  description: Description;
  /** Goes before a message about it, such as "line 12: ". */
  origin?: string;
}

/** What becomes of a name that stops being an icon's current one. */
export interface Move {
  from: string;
  to: string;
  /** Whether it now stands for another icon's picture. */
  isMerge: boolean;
  /** Whether it lives on as a former name. */
  isKept: boolean;
  wasReleased: boolean;
}

/** An icon as it will be. */
export interface RevisedIcon extends Revision {
  /** The icons that are merged into it. */
  merged: CompiledIcon[];
  /** The former names that it gains. */
  formerNames: string[];
}

export interface RevisionPlan {
  icons: RevisedIcon[];
  moves: Move[];
}

const isMoving = ({ icon, to }: Revision): boolean => icon.name !== to;

function groupByName(revisions: readonly Revision[]): Map<string, Revision[]> {
  const groups = new Map<string, Revision[]>();
  for (const it of revisions) groups.set(it.to, [...(groups.get(it.to) ?? []), it]);
  return groups;
}

/** Spares each new name a look at every spelling of a whole provider. */
function iconsByKey(icons: readonly CompiledIcon[]): Map<string, CompiledIcon[]> {
  const byKey = new Map<string, CompiledIcon[]>();
  for (const icon of icons) {
    const keys = new Set([...namesOf(icon), ...(icon.spellings ?? [])].map(nameKey));
    for (const key of keys) byKey.set(key, [...(byKey.get(key) ?? []), icon]);
  }
  return byKey;
}

/** Backends store picture names before the contract has any release. */
function mayBeStored({ name, picture }: CompiledIcon, snapshot: Snapshot): boolean {
  return picture !== undefined || releasedSince(snapshot, name) !== undefined;
}

/** Whether an old name becomes a former name. `wanted` has the keys of all the new names. */
function keepsName(revision: Revision, wanted: ReadonlySet<string>, snapshot: Snapshot): boolean {
  const { icon, to, description } = revision;
  if (mayBeStored(icon, snapshot)) return true;
  // Two spellings of one name cannot both exist, so only one of the team's own can be respelt.
  if (nameKey(to) === nameKey(icon.name)) return icon.standard !== undefined;
  // With another name and another meaning, it is no longer what the old name stood for.
  return !(isDraft(icon) || wanted.has(nameKey(icon.name)) || description.meaning !== undefined);
}

/** Only a picture of the same import can take over another's spellings. */
function mergeProblem({ icon, origin = "" }: Revision, into: CompiledIcon): string | undefined {
  const isOwnPair = icon.picture === into.picture && !icon.standard && !into.standard;
  if (icon.picture === undefined || isOwnPair) return undefined;
  return `${origin}"${icon.name}" is a picture of ${icon.picture}, whose stored spellings would be lost in a merge with "${into.name}". Merge the other way round, or deprecate it.`;
}

/** A merged draft's description is of use only to a draft that has none. */
function descriptionOf(survivor: Revision, merged: readonly Revision[]): Description {
  const { icon, description } = survivor;
  if (!isDraft(icon) || description.meaning) return description;
  const donor = merged
    .map(({ icon: { meaning, category, keywords }, description }) => ({
      meaning,
      category,
      keywords,
      ...description,
    }))
    .find(({ meaning }) => meaning);
  return { ...donor, ...description };
}

/**
 * Works out revisions that all happen at once, so that names can be swapped or passed on. Throws
 * with every revision that cannot be made.
 */
export function planRevisions(
  revisions: readonly Revision[],
  contract: Contract,
  snapshot: Snapshot,
): RevisionPlan {
  const moving = revisions.filter(isMoving);
  const wanted = new Set(moving.map(({ to }) => nameKey(to)));
  const kept = new Set(moving.filter((it) => keepsName(it, wanted, snapshot)));
  const leaving = new Map(moving.map((it) => [it.icon.name, it]));
  const staying = new Map(
    contract.icons.flatMap((it) => (leaving.has(it.name) ? [] : [[it.name, it]])),
  );
  const taken = iconsByKey([...staying.values(), ...[...kept].map((it) => it.icon)]);
  const claimed = new Map<string, string>();

  function requireAvailable(to: string, group: readonly Revision[]): void {
    const rival = claimed.get(nameKey(to));
    if (rival) {
      throw new ContractError(
        `"${to}" equals the new name "${rival}" once case and separators are ignored.`,
      );
    }
    claimed.set(nameKey(to), to);
    const holder = leaving.get(to);
    if (holder && kept.has(holder)) {
      throw new ContractError(
        `Backends may store "${to}", so it cannot pass to another icon. It will be a former name of "${holder.to}". Choose another name.`,
      );
    }
    if (group.some(({ icon }) => icon.formerNames.includes(to))) return;
    // A picture may take one of its own spellings as its name.
    const icons = (taken.get(nameKey(to)) ?? []).map((it) =>
      group.some(({ icon }) => icon === it) ? { ...it, spellings: [] } : it,
    );
    requireFreeName(to, { ...contract, icons }, snapshot);
  }

  const plan: RevisionPlan = { icons: [], moves: [] };
  const problems: string[] = [];
  for (const [to, group] of groupByName(revisions)) {
    const holder = staying.get(to);
    const survivor = holder
      ? (group.find(({ icon }) => icon === holder) ?? { icon: holder, to, description: {} })
      : (group.find(({ icon }) => icon.formerNames.includes(to)) ?? group[0]);
    if (!survivor) continue;
    try {
      if (!holder) requireAvailable(to, group);
    } catch (error) {
      if (!(error instanceof ContractError)) throw error;
      problems.push(`${survivor.origin ?? ""}${error.message}`);
    }

    const merged = group.filter((it) => it !== survivor);
    problems.push(...merged.flatMap((it) => mergeProblem(it, survivor.icon) ?? []));
    const formerNames = [
      ...group.filter((it) => kept.has(it)).map(({ icon }) => icon.name),
      ...merged.flatMap(({ icon }) => icon.formerNames),
    ];
    plan.icons.push({
      ...survivor,
      description: descriptionOf(survivor, merged),
      merged: merged.map(({ icon }) => icon),
      formerNames: formerNames.filter((name) => name !== to),
    });
    for (const revision of group.filter(isMoving)) {
      const from = revision.icon.name;
      const wasReleased = releasedSince(snapshot, from) !== undefined;
      const [isMerge, isKept] = [revision !== survivor, kept.has(revision)];
      plan.moves.push({ from, to, isMerge, isKept, wasReleased });
    }
  }
  if (problems.length > 0) throw new ContractError(problems.join("\n"));
  return plan;
}
