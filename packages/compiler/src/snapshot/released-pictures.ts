import { existsSync } from "node:fs";
import { join } from "node:path";
import { canvasSchema } from "@icon-contract/svg/canvas-schema";
import { z } from "zod";
import { readText } from "../files/read-text.js";
import type { Contract } from "../model/contract.js";
import { drawingsOf, iconDrawingsSchema } from "../model/drawings.js";

/** Beside the snapshot, which has only hashes. Nothing but the report of changes reads it. */
export const RELEASED_PICTURES_FILE = "contract.released.jsonl";

const header = z.object({
  formatVersion: z.literal(1),
  contractVersion: z.string(),
  canvas: canvasSchema.optional(),
});

const icon = iconDrawingsSchema.extend({
  name: z.string(),
  meaning: z.string(),
  category: z.string(),
  keywords: z.array(z.string()),
  deprecated: z.string().optional(),
});

export type ReleasedIcon = z.infer<typeof icon>;

export interface ReleasedPictures extends z.infer<typeof header> {
  icons: Record<string, ReleasedIcon>;
}

/** A line per name, so that a release changes few lines and no formatter rewrites the file. */
export function releasedPicturesText({ version, canvas, icons }: Contract): string {
  const first: z.infer<typeof header> = { formatVersion: 1, contractVersion: version, canvas };
  const rest = icons.map((it): ReleasedIcon => {
    const { name, meaning, category, keywords, deprecated } = it;
    return { name, meaning, category, keywords, deprecated, ...drawingsOf(it) };
  });
  return [first, ...rest].map((line) => `${JSON.stringify(line)}\n`).join("");
}

/**
 * The pictures and descriptions of a release, if its file is there and whole. A merge or an earlier
 * compiler can leave the file behind the snapshot, so compare its `contractVersion` or its hashes.
 */
export function readReleasedPictures(root: string): ReleasedPictures | undefined {
  const file = join(root, RELEASED_PICTURES_FILE);
  if (!existsSync(file)) return undefined;
  try {
    const lines = readText(file).split(/[\r\n]+/);
    const [first, ...rest] = lines.filter((it) => it.trim()).map((it): unknown => JSON.parse(it));
    const icons = z.array(icon).parse(rest);
    return { ...header.parse(first), icons: Object.fromEntries(icons.map((it) => [it.name, it])) };
  } catch {
    return undefined;
  }
}
