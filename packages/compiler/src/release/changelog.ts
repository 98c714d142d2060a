/**
 * `changelog` with an entry for `version`. Notes that someone has already written under that
 * version, or under "Unreleased", become part of the entry.
 */
export function withEntry(changelog: string, version: string, lines: readonly string[]): string {
  const [intro = "", ...sections] = `\n${changelog}`.split(/^(?=## )/m);
  const isDraft = (section: string): boolean =>
    [version.toLowerCase(), "unreleased"].includes(
      /^## +\[?v?([^\s\]]+)/.exec(section)?.[1]?.toLowerCase() ?? "",
    );
  const notes = sections.filter(isDraft).map((section) => section.replace(/^.*/, "").trim());
  const list = lines.map((line) => `- ${line}.`).join("\n");
  const entry = [list, ...notes].filter(Boolean).reduce(
    // A blank line between two lists would make Markdown space out every item.
    (text, note) => `${text}${note.startsWith("- ") ? "\n" : "\n\n"}${note}`,
  );
  return [
    intro.trim() || "# Changelog",
    `## ${version}\n\n${entry}`,
    ...sections.filter((section) => !isDraft(section)),
  ].join("\n\n");
}
