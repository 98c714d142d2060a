import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { FLUENT } from "../../artwork/fluent.js";

/** Fluent's sizes, from the best to the worst stand-in for an unsized glyph. */
export const SIZES = ["20", "24", "16", "28", "32", "48", "12", "10"];

const STYLE = /(Regular|Filled)$/;
const SIZE = new RegExp(`(${SIZES.join("|")})$`);
const DECLARATION = /(@deprecated.*\s+)?export declare const (\w+)/g;

/** The module of each export. Read from the declarations, since loading every glyph takes seconds. */
export function fluentExports(root: string): Map<string, string> {
  const require = createRequire(join(root, "package.json"));
  const folder = dirname(require.resolve(`${FLUENT}/headless/svg/add`));
  const modules = new Map<string, string>();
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

/** A name without its style and size: `Speaker224Regular` gives `Speaker2`. */
export function glyphOf(name: string, exports: ReadonlyMap<string, string>): string {
  const stem = name.replace(STYLE, "");
  // Unsized glyphs are copies of size 20, which tells the 10 of `Battery10` from a size.
  const isUnsized = exports.has(`${stem}20Regular`) || exports.has(`${stem}20Filled`);
  return isUnsized ? stem : stem.replace(SIZE, "");
}

export function allGlyphs(exports: ReadonlyMap<string, string>): Set<string> {
  const styled = [...exports.keys()].filter((name) => STYLE.test(name));
  return new Set(styled.map((name) => glyphOf(name, exports)));
}

/** The exports that draw `name`, unsized where Fluent has that. */
export function findGlyph(
  name: string,
  exports: ReadonlyMap<string, string>,
): { regular: string; filled?: string } | undefined {
  const glyph = glyphOf(name, exports);
  const stems = ["", ...SIZES].map((size) => glyph + size);
  const [regular, filled] = ["Regular", "Filled"].map((style) =>
    stems
      .map((stem) => stem + style)
      .find((found) => exports.has(found) && glyphOf(found, exports) === glyph),
  );
  if (regular) return { regular, filled };
  // Colour, light and localised drawings are taken as they are named.
  const only = filled ?? (exports.has(name) ? name : undefined);
  return only ? { regular: only } : undefined;
}
