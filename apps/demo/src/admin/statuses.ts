import type { Status } from "../../server/screen-schema.js";

export function isProblem({ tone }: Status): boolean {
  return tone === "warning" || tone === "danger";
}

/** A view without a section shows everything. */
export function inSection(statuses: Status[], section: Status["section"]): Status[] {
  return section ? statuses.filter((status) => status.section === section) : statuses;
}

export function statusLine({ label, detail }: Status): string {
  return detail ? `${label}: ${detail}` : label;
}
