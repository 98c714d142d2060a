import { formerNamePairs, type Contract } from "../model/contract.js";
import {
  appearanceOf,
  releasedSince,
  type Appearance,
  type Snapshot,
} from "../snapshot/snapshot.js";

export type Change =
  | { kind: "added"; name: string; standsFor?: string }
  | { kind: "renamed"; name: string; to: string }
  | { kind: "redrawn"; name: string; parts: string[] }
  | { kind: "reassigned"; name: string; from: string; to: string }
  | { kind: "removed"; name: string; stoodFor?: string };

/** Each current and former name, with the current name that it stands for. */
type Targets = ReadonlyMap<string, string>;

function changesToReleasedNames(snapshot: Snapshot, targets: Targets): Change[] {
  const current = Object.keys(snapshot.icons).flatMap((name): Change[] => {
    const to = targets.get(name);
    if (to === undefined) return [{ kind: "removed", name }];
    return to === name ? [] : [{ kind: "renamed", name, to }];
  });
  const former = Object.entries(snapshot.formerNames).flatMap(([name, { now }]): Change[] => {
    const to = targets.get(name);
    if (to === undefined) return [{ kind: "removed", name, stoodFor: now }];
    // A former name that follows its icon through another rename has not changed.
    return to === targets.get(now) ? [] : [{ kind: "reassigned", name, from: now, to }];
  });
  return [...current, ...former];
}

function redrawnParts(before: Appearance, after: Appearance): string[] {
  const filled = !before.filled ? "filled added" : !after.filled ? "filled dropped" : "filled";
  return [
    ...(before.regular === after.regular ? [] : ["regular"]),
    ...(before.filled === after.filled ? [] : [filled]),
    ...(!before.mirror === !after.mirror
      ? []
      : [after.mirror ? "now mirrors" : "no longer mirrors"]),
  ];
}

/** How `contract` differs from the last release. Meanings, categories and keywords do not count. */
export function findChanges(contract: Contract, snapshot: Snapshot): Change[] {
  const pairs = formerNamePairs(contract);
  const targets = new Map([...contract.icons.map(({ name }) => [name, name] as const), ...pairs]);
  const isNew = (name: string): boolean => releasedSince(snapshot, name) === undefined;
  const changes = changesToReleasedNames(snapshot, targets);

  for (const icon of contract.icons) {
    const { name } = icon;
    const before = [name, ...icon.formerNames].map((used) => snapshot.icons[used]).find(Boolean);
    const parts = before ? redrawnParts(before, appearanceOf(icon)) : [];
    if (parts.length > 0) changes.push({ kind: "redrawn", name, parts });
    if (!before && isNew(name)) changes.push({ kind: "added", name });
  }
  for (const [name, standsFor] of pairs) {
    if (isNew(name)) changes.push({ kind: "added", name, standsFor });
  }
  return changes;
}
