import { namesOf, type CompiledIcon } from "../model/contract.js";
import type { Change } from "../release/change.js";
import { neededStep } from "../release/needed-version.js";
import type { PendingRelease } from "../release/pending-release.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { recordedIcons } from "./released-icons.js";

export type Words = Pick<CompiledIcon, "meaning" | "category" | "keywords" | "deprecated">;

export type ChangeData = Change & {
  step: ReturnType<typeof neededStep>;
  /** What was and is said of a name, where that has changed. A release may not have recorded it. */
  before?: Words | undefined;
  after?: Words | undefined;
};

function wordsOf({ meaning, category, keywords, deprecated }: Words): Words {
  return { meaning, category, keywords, deprecated };
}

/** The changes of a pending release, each with its step. A first release adds every name. */
export function changesAsData(
  root: string,
  pending: PendingRelease,
  snapshot: Snapshot,
): ChangeData[] {
  const { target, changes, isFirst } = pending;
  if (isFirst) return target.icons.map(({ name }) => ({ kind: "added", name, step: undefined }));
  const recorded = recordedIcons(root, snapshot);
  const icons = new Map(target.icons.map((icon) => [icon.name, icon]));
  return changes.map((change) => {
    const data = { ...change, step: neededStep([change]) };
    const isReworded = change.kind === "described" || change.kind === "deprecated";
    const icon = isReworded ? icons.get(change.name) : undefined;
    if (!icon) return data;
    const released = namesOf(icon)
      .map((name) => recorded.get(name))
      .find(Boolean);
    return { ...data, before: released && wordsOf(released), after: wordsOf(icon) };
  });
}
