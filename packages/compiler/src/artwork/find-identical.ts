import type { Families } from "@icon-contract/providers/provider";
import { familyExport } from "../modules/family-modules.js";
import { isComponent } from "../modules/is-component.js";
import type { FoundExport } from "./find-export.js";
import { renderComponent } from "./render-component.js";

/** The equivalents that are the same drawing under another name, as `CalendarLtr` is `Calendar`. */
export function findIdentical(
  families: Families,
  found: FoundExport,
  markup: string,
  equivalents: readonly string[],
  folder: string,
): string[] {
  const paths = (svg: string): string => svg.slice(svg.indexOf(">"));
  return equivalents.flatMap((glyph) => {
    const name = families.exportLike(glyph, found.export);
    const twin = found.siblings[name] ?? familyExport(families, folder, glyph, name);
    return isComponent(twin) && paths(renderComponent(folder, twin)) === paths(markup) ? name : [];
  });
}
