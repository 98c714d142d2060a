import { createRequire } from "node:module";
import { join } from "node:path";
import { FLUENT, parseFluentExport } from "@icon-contract/providers/fluent-export";
import { isComponent } from "../modules/is-component.js";
import type { FoundExport } from "./find-export.js";
import { renderComponent } from "./render-component.js";

/**
 * Fluent's root entry takes seconds to load, so an export is looked for in its family's module,
 * which is named after its first words: `CheckboxUnchecked` is in `checkbox`.
 */
function fluentExport(glyph: string, style: string, folder: string): unknown {
  const requireFamily = createRequire(join(folder, "index.js"));
  const words = glyph.match(/[A-Z][a-z]*|\d+/g) ?? [];
  for (let count = words.length; count > 0; count--) {
    const family = words.slice(0, count).join("-").toLowerCase();
    try {
      const component: unknown = requireFamily(`${FLUENT}/headless/svg/${family}`)[glyph + style];
      if (component) return component;
    } catch (error) {
      // Older versions have only the root entry, whose exports are the glyph's siblings.
      if (Object(error).code === "ERR_PACKAGE_PATH_NOT_EXPORTED") return undefined;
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
  folder: string,
): string[] {
  const style = parseFluentExport(found.export)?.style ?? "";
  const paths = (svg: string): string => svg.slice(svg.indexOf(">"));
  return equivalents
    .filter((glyph) => {
      const twin = found.siblings[glyph + style] ?? fluentExport(glyph, style, folder);
      return isComponent(twin) && paths(renderComponent(folder, twin)) === paths(markup);
    })
    .map((glyph) => glyph + style);
}
