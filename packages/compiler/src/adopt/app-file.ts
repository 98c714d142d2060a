import {
  accessSync,
  chmodSync,
  constants,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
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

/** Replaces a file in one step, so that however the process ends, it is either old or new. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const file = realpathSync(path);
  // Renaming would get round a read-only mode.
  accessSync(file, constants.W_OK);
  const temporary = join(dirname(file), `.${basename(file)}.adopting`);
  try {
    writeFileSync(temporary, bytes);
    chmodSync(temporary, statSync(file).mode);
    renameSync(temporary, file);
  } finally {
    rmSync(temporary, { force: true });
  }
}
