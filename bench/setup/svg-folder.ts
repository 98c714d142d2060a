import { icons } from "lucide-react";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import type { Files } from "./write-files.js";

/** Lucide's first glyphs as files, under names that no standard icon has. */
export function svgFolder(count: number): Files {
  // A number in a file's name may be read as its size.
  const glyphs = Object.entries(icons).filter(([name]) => !/\d/.test(name));
  return Object.fromEntries(
    glyphs
      .slice(0, count)
      .map(([name, glyph]) => [`Own${name}.svg`, renderToStaticMarkup(createElement(glyph))]),
  );
}
