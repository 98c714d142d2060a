import { readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";

/** Lists what the last build wrote, so that the next one deletes nothing else. */
export const BUILT_FILES = "dist/.build/files.json";

const schema = z.array(z.string().regex(/^dist(\/[\w-][\w.-]*)+$/));

/** The paths that the last build wrote under `dist`. There are none before the first. */
export function builtFiles(root: string): string[] {
  try {
    return schema.parse(JSON.parse(readFileSync(join(root, BUILT_FILES), "utf8")));
  } catch {
    return [];
  }
}

/** Whether a file has this text. Git may have checked it out with CRLF, or an editor added a mark. */
export function hasText(root: string, path: string, text: string): boolean {
  const normalise = (it: string): string => it.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
  try {
    return normalise(readFileSync(join(root, path), "utf8")) === normalise(text);
  } catch {
    return false;
  }
}
