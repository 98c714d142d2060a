import { closeSync, constants, fstatSync, openSync, readSync } from "node:fs";
import { ContractError } from "../messages/contract-error.js";
import { hashOf } from "../modules/inputs.js";
import { canvasKey } from "@icon-contract/svg/canvas";
import type { ColorMode } from "@icon-contract/svg/color-mode";
import { inspectSvg, type ImportedSvg, type ImportOptions } from "@icon-contract/svg/import-svg";
import { enforceLimit } from "@icon-contract/svg/limits";

const CHUNK_BYTES = 65_536;
// What a shell passes for `… | icon-contract` and for `<(…)`. Those have a writer, and so an end.
const SHELL_PIPE = /^\/(dev\/stdin|(dev|proc\/self)\/fd\/\d+)$/;

/** The bytes of an SVG file. One that is too large is refused unread. */
export function readSvgFile(file: string): Buffer {
  const mayWait = SHELL_PIPE.test(file);
  // Opening a named pipe would otherwise wait for a writer, which may never come.
  const descriptor = openSync(file, constants.O_RDONLY | (mayWait ? 0 : constants.O_NONBLOCK));
  try {
    const stats = fstatSync(descriptor);
    if (stats.isDirectory()) throw new ContractError("this is a folder, not an SVG file");
    if (!stats.isFile() && !mayWait) {
      throw new ContractError("this is a pipe or a device, not an SVG file");
    }
    enforceLimit("bytes", stats.size);
    // A pipe has no size, so the limit holds while reading too.
    const chunks: Buffer[] = [];
    for (let total = 0; ;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = readSync(descriptor, chunk);
      if (length === 0) return Buffer.concat(chunks);
      enforceLimit("bytes", (total += length));
      chunks.push(chunk.subarray(0, length));
    }
  } finally {
    closeSync(descriptor);
  }
}

const tried = new Map<string, ImportedSvg>();

type FileOptions = Pick<ImportOptions, "canvas" | "isSized">;

function keyOf(bytes: Uint8Array, colors: ColorMode, { canvas, isSized }: FileOptions): string {
  return [colors, canvas ? canvasKey(canvas) : Boolean(isSized), hashOf(bytes)].join();
}

/**
 * Imports a file that a command is about to copy, so that a refusal can name the user's own file.
 * The result is kept for the build of the copy.
 */
export function trySvg(
  bytes: Uint8Array,
  colors: ColorMode = "auto",
  options: FileOptions = {},
): void {
  tried.set(keyOf(bytes, colors, options), inspectSvg(bytes, colors, options));
}

export function importSvgFile(
  file: string,
  colors: ColorMode = "auto",
  options: FileOptions = {},
): ImportedSvg {
  const bytes = readSvgFile(file);
  const key = keyOf(bytes, colors, options);
  const imported = tried.get(key) ?? inspectSvg(bytes, colors, options);
  tried.delete(key);
  return imported;
}
