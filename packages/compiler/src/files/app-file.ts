import { readFileSync } from "node:fs";
import { decodeTextStrictly } from "@icon-contract/project/decode-text";

/** A file's text, and the way back to its bytes. */
export interface AppFile {
  text: string;
  /** Encodes text as the file was, with its byte-order mark if it had one. */
  encode(text: string): Buffer;
}

const ENCODERS = [
  (text: string) => Buffer.from(text),
  (text: string) => Buffer.from(text, "utf16le"),
  (text: string) => Buffer.from(text, "utf16le").swap16(),
].flatMap((encode) => [encode, (text: string) => encode(`\uFEFF${text}`)]);

export function readAppFile(path: string): AppFile {
  const bytes = readFileSync(path);
  try {
    const text = decodeTextStrictly(bytes);
    const encode = ENCODERS.find((it) => it(text).equals(bytes));
    if (encode) return { text, encode };
  } catch {
    // It is in an older encoding. A rewrite adds only ASCII, so the other bytes can stay as they are.
  }
  return { text: bytes.toString("latin1"), encode: (text) => Buffer.from(text, "latin1") };
}
