import { canvasSchema } from "../canvas-schema.js";
import type { Canvas } from "../canvas.js";
import type { ColorMode } from "../colors/color-mode.js";
import type { Shape } from "../drawing.js";
import { readArtwork } from "../read-artwork.js";
import { SvgError } from "../svg-error.js";
import { ownShapes } from "./own-shapes.js";
import { resolvePaint } from "./paint.js";

/** What a file says of the `<svg>` that it was drawn for. */
export interface DrawnFor {
  /** The height of its box. */
  height: number;
  /** Absent unless the file is plain artwork in one colour, in a square box. */
  canvas: Canvas | undefined;
}

function firstStroke(shapes: readonly Shape[]): Shape["attributes"] | undefined {
  for (const { attributes, children } of shapes) {
    const found = "stroke-width" in attributes ? attributes : firstStroke(children);
    if (found) return found;
  }
  return undefined;
}

/** Gives `undefined` for a file that the importer refuses. */
export function drawnFor(source: Uint8Array | string, colors: ColorMode): DrawnFor | undefined {
  try {
    const artwork = readArtwork(source, colors);
    const { x, y, width, height } = artwork.box;
    const svg = artwork.painted.multicolor ? undefined : ownShapes(artwork);
    if (!svg || x !== 0 || y !== 0 || width !== height) return { height, canvas: undefined };

    // Some sets paint the <svg>, and design tools paint each shape.
    const line = firstStroke(resolvePaint(svg.children, svg.attributes));
    const { "stroke-linecap": cap, "stroke-linejoin": join } = line ?? {};
    const stroke = line && {
      width: Number(line["stroke-width"]),
      ...(cap !== "butt" && { cap }),
      ...(join !== "miter" && { join }),
    };
    return {
      height,
      canvas: canvasSchema.safeParse({ grid: width, ...(stroke && { stroke }) }).data,
    };
  } catch (error) {
    if (error instanceof SvgError) return undefined;
    throw error;
  }
}
