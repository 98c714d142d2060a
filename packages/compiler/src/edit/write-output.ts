import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { replaceFile } from "../files/replace-file.js";

/** Writes a file that a command was asked for, in one step and with its folder. */
export function writeOutput(file: string, content: string | Uint8Array): void {
  mkdirSync(dirname(file), { recursive: true });
  replaceFile(file, content);
}
