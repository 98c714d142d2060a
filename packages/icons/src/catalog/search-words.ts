/** The lower-case, unaccented words of a phrase or of an identifier in any casing. */
export function searchWords(text: string): string[] {
  const spaced = text
    .normalize("NFKD")
    .replace(/[\p{M}'’]/gu, "")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");
  return spaced.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}
