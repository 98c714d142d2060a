import { useState } from "react";
import type { Status } from "../../server/screen-schema.js";

export interface StatusRows {
  all: Status[];
  /** The rows that are not dismissed. */
  remaining: Status[];
  selected: ReadonlySet<Status>;
  select: (statuses: Status[], isSelected: boolean) => void;
  dismiss: (statuses: Status[]) => void;
  restore: () => void;
}

/** Rows are known by identity, so fresh data starts with none selected or dismissed. */
export function useStatusRows(all: Status[]): StatusRows {
  const [selected, setSelected] = useState<ReadonlySet<Status>>(new Set());
  const [dismissed, setDismissed] = useState<ReadonlySet<Status>>(new Set());

  return {
    all,
    remaining: all.filter((status) => !dismissed.has(status)),
    selected,
    select(statuses, isSelected) {
      const changed = new Set(statuses);
      setSelected(
        new Set(all.filter((row) => (changed.has(row) ? isSelected : selected.has(row)))),
      );
    },
    dismiss(statuses) {
      setDismissed(new Set([...dismissed, ...statuses]));
      setSelected(new Set());
    },
    restore: () => setDismissed(new Set()),
  };
}
