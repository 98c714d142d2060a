import type { Change } from "./change.js";

const HEADINGS: Record<Change["kind"], string> = {
  removed: "Removed (breaking)",
  reassigned: "Reassigned (breaking)",
  "spellings-lost": "Spellings that no longer parse (breaking)",
  "subset-shrunk": "Taken out of a subset (breaking)",
  "locale-removed": "Languages removed (breaking)",
  canvas: "Canvas changed (breaking)",
  emulation: "Emulation changed (breaking)",
  added: "Added",
  renamed: "Renamed (the old name still works)",
  deprecated: "Deprecated",
  "spellings-added": "New spellings",
  "subset-grown": "Added to a subset",
  "locale-added": "Languages added",
  redrawn: "Redrawn",
  described: "Meaning, category or keywords changed",
  translated: "Translations changed",
};

function describe(change: Change, quote: (name: string) => string): string {
  if ("locale" in change) return quote(change.locale);
  if ("subset" in change) {
    return `${quote(change.subset)} (${change.names.map(quote).join(", ") || "no names"})`;
  }
  if (change.kind === "emulation") {
    return [change.from, change.to].map((it) => (it ? quote(it) : "none")).join(" to ");
  }
  if (change.kind === "canvas") return `the ${quote("<svg>")} of every icon`;
  const name = quote(change.name);
  switch (change.kind) {
    case "deprecated":
    case "described":
      return name;
    case "spellings-added":
    case "spellings-lost":
      return `${name} (${change.spellings.map(quote).join(", ")})`;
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
