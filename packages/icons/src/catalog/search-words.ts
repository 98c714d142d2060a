/** Most names and keywords are already in this form, and Unicode's tables are slow. */
const PLAIN = /^[a-z\d]+([ -][a-z\d]+)*$/;

/** The lower-case, unaccented words of a phrase or of an identifier in any casing. */
export function searchWords(text: string): string[] {
  if (PLAIN.test(text)) return text.split(/[ -]/);
  const spaced = text
    .normalize("NFKD")
    .replace(/[\p{M}'’]/gu, "")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");
  return spaced.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}
