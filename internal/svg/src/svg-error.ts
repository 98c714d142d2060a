/** One reason why a file cannot become an icon. */
export interface Problem {
  /** What was found, and what to do about it. */
  message: string;
  line?: number | undefined;
}

const MAX_LISTED = 30;

function describe(problems: readonly Problem[]): string {
  const lines = [
    ...new Set(
      problems
        .toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))
        .map(({ message, line }) => (line === undefined ? message : `line ${line}: ${message}`))
        // Messages quote the file, which must not be able to send commands to a terminal.
        .map((text) => text.replace(/[\p{Cc}\p{Cf}]+/gu, " ")),
    ),
  ];
  if (lines.length === 1) return lines.join("");
  const listed = lines.slice(0, MAX_LISTED).map((text) => `  - ${text}`);
  if (lines.length > MAX_LISTED) listed.push(`  and ${lines.length - MAX_LISTED} more`);
  return [`${lines.length} problems:`, ...listed].join("\n");
}

/** Artwork was refused. The message lists each cause, but not the name of the file. */
export class SvgError extends Error {
  override readonly name = "SvgError";

  constructor(problems: Problem | readonly Problem[]) {
    super(describe([problems].flat()));
  }
}
