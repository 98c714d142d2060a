import semver from "semver";
import type { Change } from "./change.js";

export type Step = "major" | "minor" | "patch";

const STEPS: Record<Change["kind"], Step> = {
  removed: "major",
  reassigned: "major",
  "spellings-lost": "major",
  "subset-shrunk": "major",
  "locale-removed": "major",
  canvas: "major",
  emulation: "major",
  deprecated: "minor",
  "spellings-added": "minor",
  "subset-grown": "minor",
  "locale-added": "minor",
  added: "minor",
  renamed: "minor",
  redrawn: "patch",
  described: "patch",
  translated: "patch",
};

export function neededStep(changes: readonly Change[]): Step | undefined {
  const steps = new Set(changes.map(({ kind }) => STEPS[kind]));
  return (["major", "minor", "patch"] as const).find((step) => steps.has(step));
}

/** `current` if it is far enough from `released` for these changes, else the lowest that is. */
export function neededVersion(
  current: string,
  released: string,
  changes: readonly Change[],
): string {
  const step = neededStep(changes);
  const lowest = step ? new semver.SemVer(released).inc(step).version : released;
  // A prerelease of the right version will do: 1.1.0-beta.1 may add names to 1.0.0.
  const { major, minor, patch } = new semver.SemVer(current);
  const enough = semver.gt(current, released) && semver.gte(`${major}.${minor}.${patch}`, lowest);
  return enough ? current : lowest;
}
