import { printable, quoted } from "@icon-contract/project/printable";
import { count } from "../messages/count.js";
import type { Clash } from "./plan/find-clashes.js";
import type { SetReport } from "./plan-imports.js";
import type { ValueReview } from "./review-values.js";
import { describeRows } from "./values/value-tally.js";

const MOST_LISTED = 20;

/** What `import <package>` and `adopt --stored` did to the contract. */
export interface ImportReport {
  imports: SetReport[];
  /** Whether the contract took the first provider's canvas. */
  tookCanvas: boolean;
  /** Present where a file listed the stored values. */
  values?: ValueReview;
}

function list(items: readonly string[]): string {
  const more =
    items.length > MOST_LISTED
      ? ` and ${(items.length - MOST_LISTED).toLocaleString("en")} more`
      : "";
  return items.slice(0, MOST_LISTED).join(", ") + more;
}

function describeSet(report: SetReport): string[] {
  const { module, version, file, pictures, added, renamed, redrawn, kept, twins, failed } = report;
  const part = (title: string, items: readonly string[]): string[] =>
    items.length > 0 ? [`  ${title} ${items.length.toLocaleString("en")}: ${list(items)}`] : [];
  const changes = [
    ...part("Added", added),
    ...part(
      "Renamed",
      renamed.map(([from, to]) => `${from} to ${to}`),
    ),
    ...part("Redrew", redrawn),
  ];
  return [
    `${file} has ${count(pictures, "picture name")} from ${module} ${version}.`,
    ...(changes.length > 0 ? changes : ["  Nothing has changed."]),
    ...part("Kept what the provider has dropped,", kept),
    ...twins.map((group) => {
      const names = group.map(({ id, name }) => `${id} gives "${name}"`).join(", and ");
      return `  These differ only in case or hyphens, and each keeps its exact spellings: ${names}.`;
    }),
    ...report.warnings.map((warning) => `  Warning: the artwork ${warning}`),
    ...failed.map(({ id, reason }) => `  Left out ${id}: ${printable(reason)}`),
  ];
}

function clashLines({ spellings, means, picture }: Clash): string[] {
  const now = means === null ? "is reserved or was removed" : `gives "${means}"`;
  return spellings.map((spelling) => `  ${quoted(spelling)} -> "${picture}" (it ${now})`);
}

const WAYS_OUT =
  "Change those rows as listed, or keep the pictures in a second contract, made with `init --empty`.";

function describeClashes({ imports, values }: ImportReport): string[] {
  const clashes = imports.flatMap((it) => it.clashes);
  if (values) {
    const lines = values.rowsToChange.map(
      (it) => `  ${quoted(it.value)} -> "${it.to}" (${describeRows(it)})`,
    );
    const title = `parseIconName would not give the provider's picture for ${count(lines.length, "stored value")}:`;
    return lines.length > 0 ? ["", title, ...lines, WAYS_OUT] : [];
  }
  const title = `${count(clashes.length, "picture")} cannot have all of the provider's spellings, which already mean something else:`;
  return clashes.length > 0 ? ["", title, ...clashes.flatMap(clashLines), WAYS_OUT] : [];
}

export function formatImport(report: ImportReport): string[] {
  const others = (report.values?.notIcons ?? []).map(({ value }) => quoted(value.slice(0, 40)));
  return [
    ...report.imports.flatMap(describeSet),
    ...(report.tookCanvas
      ? ["The contract was empty, so it has taken the provider's canvas."]
      : []),
    ...(others.length > 0 ? [`These stored values are no icon's name: ${list(others)}`] : []),
    ...describeClashes(report),
  ];
}
