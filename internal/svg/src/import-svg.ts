import type { Canvas } from "./canvas.js";
import { GRID, type Drawing } from "./drawing.js";
import type { ColorMode } from "./colors/color-mode.js";
import { finishArt } from "./finish/finish-art.js";
import { fitDrawing } from "./fit/fit-drawing.js";
import { keepElements } from "./fit/keep-elements.js";
import { sourceShapes } from "./pixels/source-shapes.js";
import { readArtwork } from "./read-artwork.js";

/** A drawing, and what its owner may want to be told about it. */
export interface ImportedSvg {
  drawing: Drawing;
  /** The colours that the file names and that now follow the text. */
  droppedColors: string[];
  /** The colours that the drawing has whatever the text's is. */
  keptColors: string[];
  /** The width of the file's box over its height. */
  aspectRatio: number;
}

export interface ImportOptions {
  /** The canvas that the drawing is for. */
  canvas?: Canvas | undefined;
  /** Keeps paths apart, where they would be merged to save bytes. */
  keepPaths?: boolean | undefined;
  /**
   * For a provider's component, which an app's props and CSS were written for: on its own canvas,
   * it keeps even the attributes that only repeat what the `<svg>` says.
   */
  verbatim?: boolean | undefined;
  /**
   * For artwork of a name with sizes, whose edges were put on whole pixels. With no canvas, it is
   * still not redrawn on a grid other than its own.
   */
  isSized?: boolean | undefined;
}

/** Like `importSvg`, and also says what was done to the artwork. */
export function inspectSvg(
  source: Uint8Array | string,
  colors: ColorMode = "auto",
  { canvas, keepPaths = false, verbatim = false, isSized = false }: ImportOptions = {},
): ImportedSvg {
  const artwork = readArtwork(source, colors);
  const { root, box, painted } = artwork;
  const redrawn = (): Drawing => {
    const shapes = finishArt(painted, sourceShapes(root, box, painted.colored.offFrame), keepPaths);
    return fitDrawing({ shapes, multicolor: painted.multicolor }, undefined, canvas);
  };
  const keeps = canvas !== undefined || (isSized && box.height !== GRID);
  return {
    drawing: (keeps ? keepElements(artwork, canvas, verbatim) : undefined) ?? redrawn(),
    droppedColors: painted.droppedColors,
    keptColors: painted.keptColors,
    aspectRatio: box.width / box.height,
  };
}

/**
 * Turns an SVG file, or the markup of an icon component, into a drawing on the grid.
 * Throws an `SvgError` that lists the causes if it is unsafe or would not look the same.
 *
 * @example
 * const { shapes, multicolor } = importSvg(readFileSync("logo.svg"), "original");
 */
export function importSvg(source: Uint8Array | string, colors: ColorMode = "auto"): Drawing {
  return inspectSvg(source, colors).drawing;
}
