import { posix } from "node:path";
import type { SourceFile } from "./source-file.js";
import { recordKey, type ImportRecord } from "./import-record.js";

const { basename, dirname, join } = posix;

/**
 * Gives each file what an earlier run made of it, also where its folder has moved or was exported
 * again. The files that are still the same show which folder that was, for those that have changed.
 */
export function withEarlier(
  files: readonly SourceFile[],
  root: string,
  record: ImportRecord,
): SourceFile[] {
  const keyed = files.map((file) => ({ file, key: recordKey(root, file.file) }));
  const present = new Set(keyed.map(({ key }) => key));
  const absent = new Map([...record].filter(([key]) => !present.has(key)));
  const sameFile = new Map([...absent].map(([key, { hash }]) => [basename(key) + hash, key]));

  const earlierFolders = new Map<string, string>();
  for (const { file, key } of keyed) {
    const earlier = sameFile.get(basename(key) + file.hash);
    if (earlier) earlierFolders.set(dirname(key), dirname(earlier));
  }
  return keyed.map(({ file, key }) => {
    const moved = join(earlierFolders.get(dirname(key)) ?? dirname(key), basename(key));
    const earlier = record.get(key) ?? absent.get(sameFile.get(basename(key) + file.hash) ?? moved);
    return { ...file, earlier };
  });
}
