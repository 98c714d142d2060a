import type { ColorMode } from "./colors/color-mode.js";
import { paintArt, type PaintedArt } from "./colors/paint-art.js";
import { applyStyles } from "./css/apply-styles.js";
import { drawRootEffects } from "./css/root-effects.js";
import { flatten, type Redraw } from "./flatten/flatten.js";
import { SvgError, type Problem } from "./svg-error.js";
import { shortenColor } from "./values/color.js";
import { takeRootBox, type Box } from "./values/viewport.js";
import { decodeSvg } from "./xml/decode-svg.js";
import { parseXml } from "./xml/parse-xml.js";
import { screenElements } from "./xml/screen-elements.js";
import type { SourceElement } from "./xml/source-element.js";

/** A file that is safe and within the limits, with its CSS applied and its colours decided. */
export interface Artwork {
  root: SourceElement;
  /** The part of the root's user space that is the picture. */
  box: Box;
  painted: PaintedArt;
}

/** Throws an `SvgError` that lists every cause for which the file cannot be an icon. */
export function readArtwork(source: Uint8Array | string, colors: ColorMode): Artwork {
  const problems: Problem[] = [];
  const root = parseXml(decodeSvg(source), problems);
  screenElements(root, problems);
  applyStyles(root, problems);
  const box = takeRootBox(root, problems);
  if (!box) throw new SvgError(problems);
  drawRootEffects(root, box);

  const redraw: Redraw = (recolor) => flatten(root, box, recolor, problems);
  const used = new Set<string>();
  const colored = redraw((color) => {
    used.add(color);
    return shortenColor(color);
  });
  if (problems.length > 0) throw new SvgError(problems);
  return { root, box, painted: paintArt(colored, used, redraw, colors) };
}
