// Apostrophes count too, so that text which starts with one comes back as it went.
const LIKE_FORMULA = /^'*[=+\-@\t\r＝＋－＠]/;

/** Text as a cell that no spreadsheet runs as a formula. */
export function toCell(text: string): string {
  return LIKE_FORMULA.test(text) ? `'${text}` : text;
}

/** The text of a cell, whether or not the spreadsheet has kept the apostrophe of `toCell`. */
export function fromCell(cell: string): string {
  const text = cell.trim();
  return text.startsWith("'") && LIKE_FORMULA.test(text) ? text.slice(1) : text;
}

export function joinKeywords(keywords: readonly string[] = []): string {
  return keywords.join(", ");
}

export function splitKeywords(text: string): string[] {
  return [...new Set(text.split(/[,;\n、，،]/).map((word) => word.trim()))].filter(Boolean);
}
