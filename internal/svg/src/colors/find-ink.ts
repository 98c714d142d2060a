import { assemble, type Flattened, type Redraw } from "../flatten/flatten.js";
import { crop, hasPaint } from "../pixels/compare-pixels.js";
import { renderShapes, TEXT_COLOR } from "../pixels/render-pixels.js";
import { withoutFilters } from "../pixels/without-filters.js";
import { CURRENT_COLOR, shortenColor, UNPAINTED } from "../values/color.js";
import { exposedColors } from "./exposed-colors.js";

/**
 * The one colour that all the art is drawn in, if there is one. `used` holds every colour that
 * the file paints with, seen or not.
 */
export function findInk(
  used: ReadonlySet<string>,
  art: Flattened,
  redraw: Redraw,
): string | undefined {
  // Two-tone sets leave one tone unpainted, for the page to give it the colour of the text.
  const inheritsText = used.has(CURRENT_COLOR) && !used.has("#000000");
  const inkOf = (color: string): string =>
    inheritsText && shortenColor(color) === "#000" ? CURRENT_COLOR : shortenColor(color);
  const [first = UNPAINTED] = used;
  if ([...used].every((color) => inkOf(color) === inkOf(first))) return inkOf(first);

  let ink: string | undefined;
  for (const color of exposedColors(art)) {
    ink ??= inkOf(color);
    if (inkOf(color) !== ink) return undefined;
  }

  // Geometry is the reason to drop the others. The renderer may still save one, such as a colour
  // that shows as a fringe along the edge of the shape that covers it.
  const probe = assemble(redraw((color) => (inkOf(color) === ink ? "#000" : "#f00")));
  const pixels = renderShapes(withoutFilters(probe), TEXT_COLOR);
  return hasPaint(crop(pixels, art.frame, "inside"), "red") ? undefined : ink;
}
