const QUOTED_WORD = /(["'`])([a-z][a-z\d]*(?:-[a-z\d]+)*)\1/g;

/** Each quoted string in a text that has the form of an icon name. It parses nothing. */
export function quotedWords(text: string): { text: string; offset: number }[] {
  return Array.from(text.matchAll(QUOTED_WORD), ({ 2: word = "", index }) => ({
    text: word,
    offset: index,
  }));
}
