/** The lower-case, unaccented words of a phrase or of an identifier in any casing. */
export function searchWords(text: string): string[] {
  const spaced = text
    .normalize("NFKD")
    .replace(/[\p{M}'’]/gu, "")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");
  return spaced.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

function isPluralOf(plural: string, word: string): boolean {
  if (word.length < 3 || !plural.endsWith("s")) return false;
  if (/(s|x|z|ch|sh)$/.test(word)) return plural === `${word}es`;
  return plural === `${word}s` || plural === word.replace(/y$/, "ies");
}

/** Whether two words are equal, or one is the regular English plural of the other. */
export function isSameWord(a: string, b: string): boolean {
  return a === b || isPluralOf(a, b) || isPluralOf(b, a);
}
