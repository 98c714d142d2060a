import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { FLUENT, parseFluentExport } from "@icon-contract/providers/fluent-export";

/** Fluent's sizes, from the best to the worst stand-in for an unsized glyph. */
export const SIZES = ["20", "24", "16", "28", "32", "48", "12", "10"];

const DECLARATION = /(@deprecated.*\s+)?export declare const (\w+)/g;

function familiesFolder(root: string): string | undefined {
  try {
    return dirname(createRequire(join(root, "package.json")).resolve(`${FLUENT}/headless/svg/add`));
  } catch {
    return undefined;
  }
}

/**
 * The family's module of each export. Read from the declarations, since loading every glyph takes
 * seconds. Older versions of Fluent have no such modules.
 */
export function familyModules(root: string): Map<string, string> {
  const folder = familiesFolder(root);
  const modules = new Map<string, string>();
  if (!folder) return modules;
  for (const file of readdirSync(folder)) {
    const family = /^(.+)\.d\.c?ts$/.exec(file)?.[1];
    if (!family) continue;
    const declarations = readFileSync(join(folder, file), "utf8").matchAll(DECLARATION);
    for (const [, deprecated, name = ""] of declarations) {
      // A glyph that has moved to another family leaves a deprecated copy behind.
      if (!deprecated || !modules.has(name)) modules.set(name, `${FLUENT}/headless/svg/${family}`);
    }
  }
  return modules;
}

/** The module to import each export from. */
export function fluentExports(root: string): Map<string, string> {
  const modules = familyModules(root);
  if (modules.size > 0) return modules;
  const names = Object.keys(createRequire(join(root, "package.json"))(FLUENT));
  return new Map(names.filter((name) => parseFluentExport(name)).map((name) => [name, FLUENT]));
}

/** A name, with or without a style, less its style and size: `Speaker224` gives `Speaker2`. */
export function glyphOf(name: string): string {
  const stem = name.replace(/(Regular|Filled)$/, "");
  return parseFluentExport(`${stem}Regular`)?.glyph ?? stem;
}

export function allGlyphs(exports: ReadonlyMap<string, string>): Set<string> {
  return new Set([...exports.keys()].flatMap((name) => parseFluentExport(name)?.glyph ?? []));
}

/** The exports that draw `name`, unsized where Fluent has that. */
export function findGlyph(
  name: string,
  exports: ReadonlyMap<string, string>,
): { regular: string; filled?: string } | undefined {
  const glyph = glyphOf(name);
  const stems = ["", ...SIZES].map((size) => glyph + size);
  const [regular, filled] = ["Regular", "Filled"].map((style) =>
    stems
      .map((stem) => stem + style)
      .find((found) => exports.has(found) && glyphOf(found) === glyph),
  );
  if (regular) return { regular, filled };
  // Colour, light and localised drawings are taken as they are named.
  const only = filled ?? (exports.has(name) ? name : undefined);
  return only ? { regular: only } : undefined;
}

/** The exports that draw `name` for each size that Fluent has drawn it for. */
export function findSizes(
  name: string,
  exports: ReadonlyMap<string, string>,
): Record<string, { regular?: string; filled?: string }> {
  const glyph = glyphOf(name);
  const drawn = SIZES.flatMap((size) => {
    const [regular, filled] = ["Regular", "Filled"]
      .map((style) => glyph + size + style)
      .map((found) => (exports.has(found) && glyphOf(found) === glyph ? found : undefined));
    return regular || filled ? [[size, { regular, filled }] as const] : [];
  });
  return Object.fromEntries(drawn);
}
