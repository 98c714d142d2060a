function detectEncoding([first, second]: Uint8Array): string {
  // JSON and code start with an ASCII character, so a zero byte gives UTF-16 away without a mark.
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

/** Reads UTF-8 or UTF-16 and drops a byte-order mark. Bytes that are neither become U+FFFD. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(detectEncoding(bytes)).decode(bytes);
}

/** Like `decodeText`, for text that is shown or written back: other encodings are refused. */
export function decodeTextStrictly(bytes: Uint8Array): string {
  const text = decodeText(bytes);
  try {
    new TextDecoder(detectEncoding(bytes), { fatal: true }).decode(bytes);
  } catch (cause) {
    const line = text.slice(0, text.indexOf("\uFFFD")).split("\n").length;
    throw new Error(`Line ${line} is not UTF-8 or UTF-16. Save the file as UTF-8.`, { cause });
  }
  if (text.includes("\0")) throw new Error("This is not UTF-8 or UTF-16. Save the file as UTF-8.");
  return text;
}
