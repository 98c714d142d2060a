function detectEncoding([first, second]: Uint8Array): string {
  // JSON starts with an ASCII character, so a zero byte gives UTF-16 away even without a mark.
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

/** Decodes a JSON file saved as UTF-8 or UTF-16. Other encodings are refused rather than guessed. */
export function decodeText(bytes: Uint8Array): string {
  const text = new TextDecoder(detectEncoding(bytes)).decode(bytes);
  try {
    new TextDecoder(detectEncoding(bytes), { fatal: true }).decode(bytes);
  } catch (cause) {
    const line = text.slice(0, text.indexOf("\uFFFD")).split("\n").length;
    throw new Error(`Line ${line} is not UTF-8 or UTF-16. Save the file as UTF-8.`, { cause });
  }
  if (text.includes("\0")) throw new Error("This is not UTF-8 or UTF-16. Save the file as UTF-8.");
  return text;
}
