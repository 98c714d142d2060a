import { GRID, type Drawing } from "@icon-contract/svg/drawing";

const PATH = /<path d="([\w .,-]+)"(?: fill="currentColor")?><\/path>/g;
const PLAIN_GLYPH = new RegExp(
  `^<svg [^>]*viewBox="0 0 ${GRID} ${GRID}"[^>]*>(?:${PATH.source})+</svg>$`,
);

/**
 * A glyph that is only filled paths on the default grid, as Fluent's unsized ones are. Taking those
 * as they are keeps them identical to the provider's, and spares the SVG importer's cost.
 */
export function plainDrawing(markup: string): Drawing | undefined {
  if (!PLAIN_GLYPH.test(markup)) return undefined;
  const shapes = [...markup.matchAll(PATH)].map(([, d = ""]) => ({
    tag: "path",
    attributes: { d },
    children: [],
  }));
  return { shapes, multicolor: false };
}
