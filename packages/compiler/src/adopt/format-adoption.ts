import { printable } from "@icon-contract/project/printable";
import { count } from "../messages/count.js";
import type { AdoptedName, Adoption } from "./adoption.js";

const TITLES: Record<AdoptedName["status"], string> = {
  existing: "Names that drew the picture already",
  extended: "Names that gained a size or a filled drawing",
  near: "Names that draw another picture with the same meaning",
  standard: "Standard names, drawn with your pictures",
  draft: "Drafts to describe",
};

function section(title: string, size: number, lines: readonly string[]): string[] {
  return size === 0
    ? []
    : [`${title} (${size})`, ...lines.map((line) => `  ${printable(line)}`), ""];
}

/** Each text once, with its places below it. */
function byText(entries: readonly { text: string; place: string }[]): string[] {
  const places = new Map<string, string[]>();
  for (const { text, place } of entries)
    places.set(text, [...(places.get(text) ?? []), `  ${place}`]);
  return [...places].flatMap(([text, lines]) => [text, ...lines]);
}

/** The report as text for a terminal. */
export function formatAdoption(adoption: Adoption): string {
  const { changedFiles, dryRun, failures, glyphImports, left, names, nextSteps, remarks } =
    adoption;
  const width = Math.max(0, ...names.map(({ name }) => name.length));
  const summary =
    changedFiles.length === 0
      ? `Nothing to rewrite in ${count(adoption.files, "file")}.`
      : `${dryRun ? "Would rewrite" : "Rewrote"} ${changedFiles.length.toLocaleString("en")} of ${count(adoption.files, "file")}, and ${dryRun ? "remove" : "removed"} ${glyphImports.gone.toLocaleString("en")} of ${count(glyphImports.found, "glyph import")}.`;

  return [
    ...Object.entries(TITLES).flatMap(([status, title]) => {
      const own = names.filter((it) => it.status === status);
      return section(
        title,
        own.length,
        own.map(({ name, glyphs }) => `${name.padEnd(width)}  ${glyphs.join(", ")}`),
      );
    }),
    ...section(
      "Left as it was",
      left.length,
      byText(
        left.map(({ file, line, column, module, export: name, reason }) => ({
          text: reason,
          place: `${file}:${line}:${column}  ${name === null || name === "default" ? module : `${name} from ${module}`}`,
        })),
      ),
    ),
    ...section(
      "Not rewritten",
      failures.length,
      failures.map(({ file, line, column, message }) => `${file}:${line}:${column}  ${message}`),
    ),
    ...section(
      "To look at",
      remarks.length,
      byText(remarks.map(({ file, line, text }) => ({ text, place: `${file}:${line}` }))),
    ),
    ...section("Licences", adoption.warnings.length, adoption.warnings),
    ...section(
      "Next steps",
      nextSteps.length,
      nextSteps.map((step, index) => `${index + 1}. ${step}`),
    ),
    [
      summary,
      left.length > 0 && `Left ${count(left.length, "use")} of a provider.`,
      failures.length > 0 && `Could not rewrite ${count(failures.length, "file")}.`,
      dryRun && "Nothing was written.",
    ]
      .filter(Boolean)
      .join(" "),
  ].join("\n");
}
