import { sameCanvas } from "@icon-contract/svg/canvas";
import { nameKey } from "@icon-contract/contracts/name-key";
import {
  currentNames,
  formerNamePairs,
  namesOf,
  type CompiledIcon,
  type Contract,
} from "../model/contract.js";
import {
  appearanceOf,
  descriptionHash,
  releasedSince,
  translationHashes,
  type Appearance,
  type Snapshot,
} from "../snapshot/snapshot.js";
import type { Change } from "./change.js";

export type { Change };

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

function changedPart(part: string, before?: string, after?: string): string[] {
  if (before === after) return [];
  return [!before ? `${part} added` : !after ? `${part} dropped` : part];
}

function redrawnParts(before: Appearance, after: Appearance): string[] {
  return [
    ...changedPart("regular", before.regular, after.regular),
    ...changedPart("filled", before.filled, after.filled),
    ...Object.keys({ ...before.sizes, ...after.sizes }).flatMap((size) =>
      changedPart(`${size} px`, before.sizes?.[size], after.sizes?.[size]),
    ),
    ...(!before.mirror === !after.mirror
      ? []
      : [after.mirror ? "now mirrors" : "no longer mirrors"]),
  ];
}

function changesToIcon(icon: CompiledIcon, snapshot: Snapshot): Change[] {
  const { name, deprecated } = icon;
  const releasedAs = namesOf(icon).find((used) => used in snapshot.icons) ?? name;
  const before = snapshot.icons[releasedAs];
  if (!before) return releasedSince(snapshot, name) ? [] : [{ kind: "added", name }];

  const changes: Change[] = [];
  const parts = redrawnParts(before, appearanceOf(icon));
  if (parts.length > 0) changes.push({ kind: "redrawn", name, parts });
  const description = snapshot.descriptions?.[releasedAs];
  if (deprecated !== undefined && !before.deprecated) {
    changes.push({ kind: "deprecated", name, reason: deprecated });
  } else if (description && description !== descriptionHash(icon)) {
    changes.push({ kind: "described", name });
  }
  const known = namesOf(icon).flatMap((used) => snapshot.icons[used]?.spellings ?? []);
  const spellings = (icon.spellings ?? []).filter((it) => !known.includes(it));
  if (spellings.length > 0) changes.push({ kind: "spellings-added", name, spellings });
  return changes;
}

function lostSpellings({ icons }: Contract, snapshot: Snapshot, targets: Targets): Change[] {
  const byName = new Map(icons.map((icon) => [icon.name, icon]));
  return Object.entries(snapshot.icons).flatMap(([released, before]): Change[] => {
    const icon = byName.get(targets.get(released) ?? "");
    if (!icon || !before.spellings) return [];
    const kept = new Set([...namesOf(icon), ...(icon.spellings ?? [])].map(nameKey));
    const spellings = before.spellings.filter((it) => !kept.has(nameKey(it)));
    return spellings.length > 0 ? [{ kind: "spellings-lost", name: icon.name, spellings }] : [];
  });
}

function changesToSubsets({ subsets }: Contract, snapshot: Snapshot, targets: Targets): Change[] {
  return Object.keys({ ...snapshot.subsets, ...subsets }).flatMap((subset) => {
    const released = snapshot.subsets?.[subset];
    const before = new Set(Object.keys(released ?? {}).map((name) => targets.get(name) ?? name));
    const after = new Set(subsets[subset]);
    const joined = [...after].filter((name) => !before.has(name));
    const left = [...before].filter((name) => !after.has(name));
    const changes: Change[] = [];
    // Even an empty subset is an entry of the package, which comes or goes.
    if (joined.length > 0 || !released)
      changes.push({ kind: "subset-grown", subset, names: joined });
    if (left.length > 0 || !subsets[subset])
      changes.push({ kind: "subset-shrunk", subset, names: left });
    return changes;
  });
}

function changesToTranslations(contract: Contract, snapshot: Snapshot): Change[] {
  const [before, after] = [snapshot.translations ?? {}, translationHashes(contract)];
  return Object.keys({ ...before, ...after }).flatMap((locale): Change[] => {
    if (before[locale] === after[locale]) return [];
    if (!after[locale]) return [{ kind: "locale-removed", locale }];
    return [{ kind: before[locale] ? "translated" : "locale-added", locale }];
  });
}

function changesToMarkup({ canvas, emulate }: Contract, snapshot: Snapshot): Change[] {
  // A release without icons drew nothing that could change.
  if (Object.keys(snapshot.icons).length === 0) return [];
  const changes: Change[] = [];
  if (!sameCanvas(canvas, snapshot.canvas)) changes.push({ kind: "canvas" });
  // "on-request" emulates nothing until a call asks for it, so taking it up breaks nobody.
  const isOffered = emulate === "on-request" && snapshot.emulate === undefined;
  if (emulate !== snapshot.emulate && !isOffered) {
    changes.push({ kind: "emulation", from: snapshot.emulate, to: emulate });
  }
  return changes;
}

/** How `contract` differs from the last release. */
export function findChanges(contract: Contract, snapshot: Snapshot): Change[] {
  const targets = currentNames(contract.icons);
  return [
    ...changesToMarkup(contract, snapshot),
    ...changesToReleasedNames(snapshot, targets),
    ...contract.icons.flatMap((icon) => changesToIcon(icon, snapshot)),
    ...formerNamePairs(contract).flatMap(([name, standsFor]): Change[] =>
      releasedSince(snapshot, name) ? [] : [{ kind: "added", name, standsFor }],
    ),
    ...lostSpellings(contract, snapshot, targets),
    ...changesToSubsets(contract, snapshot, targets),
    ...changesToTranslations(contract, snapshot),
  ];
}
