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

/** The equivalents that are the same drawing under another name, as `CalendarLtr` is `Calendar`. */
export function identicalFluentExports(
  found: FoundExport,
  markup: string,
  equivalents: readonly string[],
): string[] {
  const style = /(Regular|Filled)$/.exec(found.export)?.[0] ?? "";
  const paths = (svg: string): string => svg.slice(svg.indexOf(">"));
  return equivalents
    .map((glyph) => glyph + style)
    .filter((name) => {
      const twin = found.siblings[name];
      return (
        isComponent(twin) && paths(renderToStaticMarkup(createElement(twin))) === paths(markup)
      );
    });
}
