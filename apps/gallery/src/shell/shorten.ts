const MAX_TEXT = 120;

/** For text from an address or a pasted document, which can be of any length. */
export function shorten(text: string): string {
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
}
