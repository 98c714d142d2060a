import type { Change } from "./find-changes.js";

const HEADINGS: Record<Change["kind"], string> = {
  removed: "Removed (breaking)",
  reassigned: "Reassigned (breaking)",
  added: "Added",
  renamed: "Renamed (the old name still works)",
  redrawn: "Redrawn",
};

function describe(change: Change, quote: (name: string) => string): string {
  const name = quote(change.name);
  switch (change.kind) {
    case "added":
      return change.standsFor ? `${name} (former name of ${quote(change.standsFor)})` : name;
    case "renamed":
      return `${name} to ${quote(change.to)}`;
    case "redrawn":
      return `${name} (${change.parts.join(", ")})`;
    case "reassigned":
      return `${name} (stood for ${quote(change.from)}, now for ${quote(change.to)})`;
    case "removed":
      return change.stoodFor ? `${name} (former name of ${quote(change.stoodFor)})` : name;
  }
}

/** A line for each kind of change, the gravest first. */
export function describeChanges(
  changes: readonly Change[],
  quote: (name: string) => string = String,
): string[] {
  return Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const items = changes.filter((change) => change.kind === kind).map((it) => describe(it, quote));
    return items.length > 0 ? [`${heading}: ${items.join(", ")}`] : [];
  });
}
