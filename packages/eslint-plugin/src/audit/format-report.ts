import { printable, quoted } from "@icon-contract/project/printable";
import type { AuditReport } from "./build-report.js";
import type { NameReport } from "./name-report.js";
import { countLocations, type Location } from "./tally.js";

const LOCATIONS_SHOWN = 3;
const LINE_WIDTH = 100;

function place({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

function usage({ locations }: { locations: readonly Location[] }): [string, string] {
  const hidden = locations.length - LOCATIONS_SHOWN;
  const shown = locations.slice(0, LOCATIONS_SHOWN).map(place).join(", ");
  return [String(locations.length), hidden > 0 ? `${shown} and ${hidden} more` : shown];
}

function table(title: string, heads: readonly string[], body: readonly string[][]): string[] {
  if (body.length === 0) return [];
  const rows = [heads, ...body].map((row) => row.map(printable));
  const widths = heads.map((_, i) => rows.reduce((w, row) => Math.max(w, row[i]?.length ?? 0), 0));
  const lines = rows.map((row) => row.map((cell, i) => cell.padEnd(widths[i] ?? 0)).join("  "));
  return [`${title} (${body.length})`, ...lines.map((line) => `  ${line.trimEnd()}`), ""];
}

function paragraph(title: string, words: readonly string[], note: string): string[] {
  if (words.length === 0) return [];
  const lines = words.join(" ").match(new RegExp(`\\S.{0,${LINE_WIDTH - 3}}(?= |$)`, "g")) ?? [];
  return [`${title} (${words.length})`, ...lines.map((line) => `  ${line}`), note, ""];
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

const BEFORE_REMOVING =
  "A backend, a database or other code may still send these. Before you remove one, judge an\n" +
  "export of the stored values with `icon-contract check --stored`.";

function nameSections(report: NameReport): string[] {
  const { used, unused, maybeUsed = [], deprecated, retired = [], unknown, dynamic } = report;
  const because = (reason: string): typeof maybeUsed =>
    maybeUsed.filter((e) => e.reason === reason);
  const pictures = because("picture").length;
  return [
    ...table(
      "Used names",
      ["Name", "Uses", "Where"],
      used.map((e) => [e.name, ...usage(e)]),
    ),
    ...table(
      "Strings that may be names",
      ["Name", "Times", "Where"],
      because("string").map((e) => [e.name, ...usage(e)]),
    ),
    ...paragraph(
      "Names in a subset",
      because("subset").map((e) => e.name),
      "A backend may send any of these.",
    ),
    ...(pictures > 0
      ? [`Picture names (${pictures})`, "A backend may send any of these.", ""]
      : []),
    ...paragraph("Unused names", unused, BEFORE_REMOVING),
    ...table(
      "Deprecated names",
      ["Name", "Now", "Uses", "Where"],
      deprecated.map((e) => [e.name, e.currentName, ...usage(e)]),
    ),
    ...table(
      "Retired names",
      ["Name", "Why", "Uses", "Where"],
      retired.map((e) => [e.name, e.reason, ...usage(e)]),
    ),
    ...table(
      "Unknown names",
      ["Name", "Uses", "Where"],
      unknown.map((e) => [quoted(e.name), ...usage(e)]),
    ),
    ...table(
      "Dynamic uses, which may draw any name",
      ["Where"],
      dynamic.map((l) => [place(l)]),
    ),
  ];
}

function summary(
  { contractVersion, used, unused, maybeUsed = [] }: NameReport,
  name = "contract",
): string {
  const all = used.length + maybeUsed.length + unused.length;
  return `${name} ${printable(contractVersion)}: ${used.length} of ${plural(all, "name")} used`;
}

/** The report as tables for a terminal. */
export function formatReport(report: AuditReport): string {
  const { providerImports, failures } = report;
  const contracts = [report, ...(report.otherContracts ?? [])];
  const replacement = ({ match, names }: (typeof providerImports)[number]): string =>
    match === "none" ? "-" : `${names.join(", ")} (${match} glyph)`;

  return [
    ...contracts.flatMap((it) => [
      ...(it.package ? [`# ${it.package}`, ""] : []),
      ...nameSections(it),
    ]),
    ...table(
      "Provider imports",
      ["Module", "Export", "Name", "Imports", "Where"],
      providerImports.map((e) => [e.module, e.export ?? "*", replacement(e), ...usage(e)]),
    ),
    ...table(
      "Fluent glyphs without a name",
      ["Glyph", "Imports", "Command to start from"],
      report.unnamedGlyphs.map((e) => [e.glyph, String(e.locations.length), e.command]),
    ),
    ...table(
      "Not read",
      ["Where", "Why"],
      failures.map((f) => [place(f), f.message]),
    ),
    `${plural(report.files, "file")}, ${contracts.map((it) => summary(it, it.package)).join(", ")}, ` +
      `${plural(countLocations(providerImports), "provider import")} left.`,
    "",
  ].join("\n");
}
