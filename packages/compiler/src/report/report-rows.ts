import { namesOf, type CompiledIcon, type Contract } from "../model/contract.js";
import type { Change } from "../release/change.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import type { ChangeData } from "./changes-as-data.js";

/** One change to a name, with the icons whose pictures show it. */
export interface ReportRow {
  change: ChangeData;
  title: string;
  note?: string | undefined;
  /** The current name in the last release of the picture to show as "before". */
  released?: string | undefined;
  icon?: CompiledIcon | undefined;
}

/** The kinds of change that the report shows as pictures, the gravest first. */
export const PICTURED = {
  removed: "Removed",
  reassigned: "Reassigned",
  redrawn: "Redrawn",
  added: "Added",
  renamed: "Renamed",
  deprecated: "Deprecated",
  described: "Meanings and keywords",
} satisfies Partial<Record<Change["kind"], string>>;

export function reportRows(
  changes: readonly ChangeData[],
  contract: Contract,
  snapshot: Snapshot,
): ReportRow[] {
  const icons = new Map(contract.icons.map((icon) => [icon.name, icon]));

  function rowOf(change: ChangeData): Omit<ReportRow, "change"> | undefined {
    if (!("name" in change)) return undefined;
    const { name: title } = change;
    const icon = icons.get(title);
    switch (change.kind) {
      case "removed": {
        const note = change.stoodFor && `It was a former name of ${change.stoodFor}.`;
        return { title, note, released: change.stoodFor ?? title };
      }
      case "reassigned": {
        const note = `It stood for ${change.from}, and now stands for ${change.to}.`;
        return { title, note, released: change.from, icon: icons.get(change.to) };
      }
      case "redrawn": {
        const released = icon && namesOf(icon).find((name) => name in snapshot.icons);
        return { title, note: `Changed: ${change.parts.join(", ")}.`, released, icon };
      }
      case "added": {
        const note = change.standsFor && `It is a former name of ${change.standsFor}.`;
        return { title, note, icon: icons.get(change.standsFor ?? title) };
      }
      case "renamed": {
        const isMerge = change.to in snapshot.icons;
        const note = isMerge
          ? `It is merged, and now draws ${change.to}.`
          : "The old name still works.";
        return {
          title: `${title} → ${change.to}`,
          note,
          released: title,
          icon: icons.get(change.to),
        };
      }
      case "deprecated":
      case "described":
        return { title, icon };
      default:
        return undefined;
    }
  }

  return changes.flatMap((change) => {
    const row = rowOf(change);
    return row ? [{ ...row, change }] : [];
  });
}
