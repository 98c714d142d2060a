import { existsSync } from "node:fs";
import { join } from "node:path";
import { findPackage } from "@icon-contract/project/find-package";
import { z } from "zod";
import { readText } from "../../files/read-text.js";
import { loadPackage } from "../../modules/load-package.js";

export interface GlyphTags {
  category?: string | undefined;
  keywords: string[];
}

const words = z.array(z.unknown()).catch([]);
const entrySchema = z.object({ category: z.string().optional().catch(undefined), tags: words });

export function tagsOf(category: string | undefined, tags: readonly unknown[]): GlyphTags {
  // Phosphor marks its latest glyphs with the tag "*new*".
  const keywords = tags.flatMap((it) =>
    typeof it === "string" && !it.startsWith("*") ? it.trim() || [] : [],
  );
  return {
    category: category
      ?.toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.join("-"),
    keywords: [...new Set(keywords)],
  };
}

function entriesOf(name: string, file: string, folders: readonly string[]): [string, unknown][] {
  const folder = folders.map((it) => findPackage(name, it)).find(Boolean);
  const path = folder && join(folder, file);
  return path && existsSync(path) ? Object.entries(Object(JSON.parse(readText(path)))) : [];
}

function rawTags(prefix: string, root: string, folder: string): [string, unknown][] {
  const folders = [folder, root];
  switch (prefix) {
    case "tabler":
      return ["tags.json", "icons.json"].flatMap((it) => entriesOf("@tabler/icons", it, folders));
    case "lucide":
      return entriesOf("lucide-static", "tags.json", folders).map(([id, tags]) => [id, { tags }]);
    case "octicon":
      return entriesOf("@primer/octicons", "build/data.json", folders).map(([id, entry]) => [
        id,
        { tags: Object(entry).keywords },
      ]);
    case "ph": {
      const core = "@phosphor-icons/core";
      const found = findPackage(core, root) && loadPackage(core, core, join(root, "index.js"));
      return words
        .parse(Object(found).icons)
        .map(Object)
        .map(({ name, tags, categories }) => [
          name,
          { tags, category: words.parse(categories)[0] },
        ]);
    }
    default:
      return [];
  }
}

/**
 * The provider's tags and categories by id, where the package that holds them is installed. That is
 * seldom the one with the components, which lies in `folder`.
 */
export function glyphTags(prefix: string, root: string, folder: string): Map<string, GlyphTags> {
  return new Map(
    rawTags(prefix, root, folder).map(([id, entry]) => {
      const { category, tags = [] } = entrySchema.safeParse(entry).data ?? {};
      return [id, tagsOf(category, tags)];
    }),
  );
}
