import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** The files at or under `path`, from `root` and with forward slashes. */
export function listFiles(root: string, path: string): string[] {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isDirectory()) return [path];
  return readdirSync(join(root, path)).flatMap((entry) => listFiles(root, `${path}/${entry}`));
}
