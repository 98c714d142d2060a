import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Families } from "@icon-contract/providers/provider";

const DECLARATION = /(@deprecated.*\s+)?export declare const (\w+)/g;

function folderOnDisk({ folder }: Families, root: string): string | undefined {
  try {
    // A folder cannot be resolved, but every icon set has a glyph for adding.
    return dirname(createRequire(join(root, "package.json")).resolve(`${folder}/add`));
  } catch {
    return undefined;
  }
}

/**
 * The family's module of each export. Read from the declarations, since loading every glyph takes
 * seconds. It is empty for a version of the provider that has no such modules.
 */
export function familyModules(families: Families, root: string): Map<string, string> {
  const folder = folderOnDisk(families, root);
  const modules = new Map<string, string>();
  if (!folder) return modules;
  for (const file of readdirSync(folder)) {
    const family = /^(.+)\.d\.c?ts$/.exec(file)?.[1];
    if (!family) continue;
    const declarations = readFileSync(join(folder, file), "utf8").matchAll(DECLARATION);
    for (const [, deprecated, name = ""] of declarations) {
      // A glyph that has moved to another family leaves a deprecated copy behind.
      if (!deprecated || !modules.has(name)) modules.set(name, `${families.folder}/${family}`);
    }
  }
  return modules;
}

/** Loads one export with no list of them all, by its first words: `CheckboxUnchecked` is in `checkbox`. */
export function familyExport(
  families: Families,
  root: string,
  glyph: string,
  exportName: string,
): unknown {
  const requireFamily = createRequire(join(root, "index.js"));
  const words = glyph.match(/[A-Z][a-z]*|\d+/g) ?? [];
  for (let count = words.length; count > 0; count--) {
    const family = words.slice(0, count).join("-").toLowerCase();
    try {
      const component: unknown = requireFamily(`${families.folder}/${family}`)[exportName];
      if (component) return component;
    } catch (error) {
      // Older versions have only the root entry.
      if (Object(error).code === "ERR_PACKAGE_PATH_NOT_EXPORTED") return undefined;
      if (Object(error).code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  return undefined;
}
