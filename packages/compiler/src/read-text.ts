import { readFileSync } from "node:fs";

/** Reads a text file, honouring the byte-order mark that Windows editors and shells add. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  const mark = bytes.subarray(0, 2).toString("hex");
  const encoding = mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error("the file is not valid UTF-8 or UTF-16; save it as UTF-8");
  }
}
