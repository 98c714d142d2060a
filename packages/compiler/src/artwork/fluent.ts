import { createRequire } from "node:module";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { isComponent } from "../definitions/parse-definition.js";
import { GRID, type Drawing } from "../drawing.js";
import type { FoundExport } from "./find-export.js";

export const FLUENT = "@fluentui/react-icons";

const PATH = /<path d="([\w .,-]+)"(?: fill="currentColor")?><\/path>/g;
const PLAIN_GLYPH = new RegExp(
  `^<svg [^>]*viewBox="0 0 ${GRID} ${GRID}"[^>]*>(?:${PATH.source})+</svg>$`,
);

/**
 * Fluent's unsized glyphs are already optimised paths on our grid. Taking them as they are keeps
 * them identical to Fluent's and spares the SVG importer's cost for most of the contract.
 */
export function plainFluentDrawing(markup: string): Drawing | undefined {
  if (!PLAIN_GLYPH.test(markup)) return undefined;
  const shapes = [...markup.matchAll(PATH)].map(([, d = ""]) => ({
    tag: "path",
    attributes: { d },
    children: [],
  }));
  return { shapes, multicolor: false };
}

const requireFamily = createRequire(import.meta.url);

/**
 * Fluent's root entry takes seconds to load, so an export is looked for in its family's module,
 * which is named after its first words: `CheckboxUnchecked` is in `checkbox`.
 */
function fluentExport(glyph: string, style: string): unknown {
  const words = glyph.match(/[A-Z][a-z]*|\d+/g) ?? [];
  for (let count = words.length; count > 0; count--) {
    const family = words.slice(0, count).join("-").toLowerCase();
    try {
      const component: unknown = requireFamily(`${FLUENT}/headless/svg/${family}`)[glyph + style];
      if (component) return component;
    } catch (error) {
      if (Object(error).code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  return undefined;
}

/** The equivalents that are the same drawing under another name, as `CalendarLtr` is `Calendar`. */
export function identicalFluentExports(
  found: FoundExport,
  markup: string,
  equivalents: readonly string[],
): string[] {
  const style = /(Regular|Filled)$/.exec(found.export)?.[0] ?? "";
  const paths = (svg: string): string => svg.slice(svg.indexOf(">"));
  return equivalents
    .filter((glyph) => {
      const twin = found.siblings[glyph + style] ?? fluentExport(glyph, style);
      return (
        isComponent(twin) && paths(renderToStaticMarkup(createElement(twin))) === paths(markup)
      );
    })
    .map((glyph) => glyph + style);
}
