import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../files/read-text.js";

/** Holds the licences of a contract's SVG files, which no package speaks for. */
export const NOTICES_FOLDER = "icons/notices";

/** Each text in that folder as a section of the notices, by its path. */
export function ownNotices(root: string): Record<string, string> {
  const folder = join(root, NOTICES_FOLDER);
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  const sections = entries
    .filter((entry) => !entry.isDirectory() && !entry.name.startsWith("."))
    .map(({ name }) => name)
    .sort()
    .map((name) => {
      const title = name.replace(/\.(md|txt)$/i, "").replace(/[\\<[\]`\p{Cc}]/gu, " ");
      const text = readText(join(folder, name)).replace(/\r\n?/g, "\n").trim();
      return [`${NOTICES_FOLDER}/${name}`, `## ${title}\n\n${text}\n`];
    });
  return Object.fromEntries(sections);
}
