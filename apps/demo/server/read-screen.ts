import { readFile } from "node:fs/promises";
import { isAbsolute, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { decodeTextStrictly } from "@icon-contract/project/decode-text";
import { parseScreen, type ScreenResponse } from "./screen-schema.js";

const REPOSITORY = fileURLToPath(new URL("../../..", import.meta.url));

function displayPath(path: string): string {
  const short = relative(REPOSITORY, path);
  return short.startsWith("..") || isAbsolute(short) ? path : short;
}

/** Reads the data file afresh, so that an edit shows on the next request. */
export async function readScreen(path: string): Promise<ScreenResponse> {
  const file = displayPath(path);
  try {
    return { file, ...parseScreen(decodeTextStrictly(await readFile(path))) };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const isMissing = "code" in error && error.code === "ENOENT";
    return { file, error: isMissing ? "The file does not exist." : error.message };
  }
}
