import { sameCanvas, type Canvas } from "@icon-contract/svg/canvas";
import { fitDrawing } from "@icon-contract/svg/fit-drawing";
import type { CompiledArtwork, CompiledIcon } from "./contract.js";
import { mapSizes } from "./drawings.js";

/** An icon that was compiled for one canvas, with the same pictures on another. */
export function fitIcon(icon: CompiledIcon, from?: Canvas, to?: Canvas): CompiledIcon {
  if (sameCanvas(from, to)) return icon;
  const fit = (artwork: CompiledArtwork): CompiledArtwork => ({
    ...artwork,
    drawing: fitDrawing(artwork.drawing, from, to),
  });
  return {
    ...icon,
    regular: fit(icon.regular),
    filled: icon.filled && fit(icon.filled),
    sizes: mapSizes(icon.sizes, ({ regular, filled }) => ({
      regular: regular && fit(regular),
      filled: filled && fit(filled),
    })),
  };
}
