import { createReadStream } from "node:fs";
import { ContractError } from "../../messages/contract-error.js";

const HEAD_BYTES = 1 << 16;

/** A file's text, of which only the start is in memory. */
export interface TextChunks {
  head: string;
  /** The head, and then the rest. */
  all: AsyncIterable<string>;
}

function encodingOf(head: Buffer): string {
  const [first, second] = head;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(head, { stream: true });
    return "utf-8";
  } catch {
    // What Excel on Windows calls CSV. Names are ASCII, so a wrong guess changes no verdict.
    return "windows-1252";
  }
}

/** Reads the file once from start to end, so that it may be a pipe. */
export async function textChunks(file: string): Promise<TextChunks> {
  const stream = createReadStream(file);
  const chunks: AsyncIterator<Buffer> = stream[Symbol.asyncIterator]();
  let bytes = Buffer.alloc(0);
  while (bytes.length < HEAD_BYTES) {
    const { done, value } = await chunks.next();
    if (done) break;
    bytes = Buffer.concat([bytes, value]);
  }
  const decoder = new TextDecoder(encodingOf(bytes));
  const head = decoder.decode(bytes, { stream: true });
  if (head.includes("\0")) {
    stream.destroy();
    throw new ContractError(
      "This is no text file: it has a zero byte. Unpack an archive, and save a workbook or a database as CSV.",
    );
  }
  async function* all(): AsyncGenerator<string> {
    try {
      yield head;
      for (let next = await chunks.next(); !next.done; next = await chunks.next()) {
        yield decoder.decode(next.value, { stream: true });
      }
      yield decoder.decode();
    } finally {
      stream.destroy();
    }
  }
  return { head, all: all() };
}
