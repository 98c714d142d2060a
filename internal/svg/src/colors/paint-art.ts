import type { Flattened, Redraw } from "../flatten/flatten.js";
import { CURRENT_COLOR, shortenColor, UNPAINTED } from "../values/color.js";
import type { ColorMode } from "./color-mode.js";
import { findInk } from "./find-ink.js";

/** Art in the colours that the icon will have. */
export interface PaintedArt {
  art: Flattened;
  multicolor: boolean;
  /** As `#rrggbb`. */
  droppedColors: string[];
  keptColors: string[];
  /** The art in the file's own colours. */
  colored: Flattened;
  /** The colour of text in which the art should look as the file does, if there is one. */
  ink: string | undefined;
}

/** Decides whether art keeps its colours. `used` holds every colour that the file paints with. */
export function paintArt(
  colored: Flattened,
  used: ReadonlySet<string>,
  redraw: Redraw,
  mode: ColorMode,
): PaintedArt {
  const mixesColors = colored.hasColorFilter || colored.hasBlend;
  const followsText = [...used].every((color) => color === CURRENT_COLOR);
  const kept = { art: colored, colored, droppedColors: [], keptColors: [], ink: CURRENT_COLOR };
  if (followsText && !mixesColors) return { ...kept, multicolor: false };

  const ink = mode === "original" || mixesColors ? undefined : findInk(used, colored, redraw);
  if (ink === undefined && mode !== "current") {
    const colors = [...used].map((color) => (color === UNPAINTED ? "#000000" : color));
    const keptColors = [...new Set(colors)].filter((color) => color !== CURRENT_COLOR);
    return { ...kept, keptColors, multicolor: true };
  }

  const named = [...used].filter((color) => color !== CURRENT_COLOR && color !== UNPAINTED);
  const isTwoTone = ink === CURRENT_COLOR && used.has(UNPAINTED);
  return {
    art: redraw(() => CURRENT_COLOR),
    multicolor: false,
    droppedColors: named.filter((color) => ink === undefined || shortenColor(color) === ink),
    keptColors: [],
    colored,
    ink: isTwoTone ? "#000" : ink,
  };
}
