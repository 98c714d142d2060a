import { resolve } from "node:path";
import { UsageError } from "./command.js";

export const CODE_OPTION = { code: { type: "string", multiple: true } } as const;

/** The absolute paths of `--code`. */
export function codePaths(code: readonly string[] | undefined, cwd: string): string[] {
  if (code?.includes("")) throw new UsageError("--code needs a file or a folder.");
  return (code ?? []).map((path) => resolve(cwd, path));
}
