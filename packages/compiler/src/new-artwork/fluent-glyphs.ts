import { createRequire } from "node:module";
import { join } from "node:path";
import { FLUENT, FLUENT_FAMILIES, parseFluentExport } from "@icon-contract/providers/fluent-export";
import { familyModules } from "../modules/family-modules.js";

/** Fluent's sizes, from the best to the worst stand-in for an unsized glyph. */
export const SIZES = ["20", "24", "16", "28", "32", "48", "12", "10"];

/** The module to import each export from. */
export function fluentExports(root: string): Map<string, string> {
  const modules = familyModules(FLUENT_FAMILIES, root);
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
