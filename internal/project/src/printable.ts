/** Escapes what would break a line, move a terminal's cursor or reorder the text around it. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function quoted(text: string): string {
  return printable(JSON.stringify(text));
}

export function reasonOf(error: unknown): string {
  return printable(error instanceof Error ? error.message : String(error));
}
