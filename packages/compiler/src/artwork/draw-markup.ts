import { descriptorOf } from "@icon-contract/providers/descriptors";
import type { Canvas } from "@icon-contract/svg/canvas";
import type { ColorMode } from "@icon-contract/svg/color-mode";
import { fitDrawing } from "@icon-contract/svg/fit-drawing";
import { inspectSvg } from "@icon-contract/svg/import-svg";
import type { CompiledArtwork } from "../model/contract.js";
import { extractSvg } from "./extract-svg.js";
import { plainDrawing } from "./plain-drawing.js";

export interface MarkupOptions {
  /** The package that the component came from. */
  package?: string | undefined;
  colors?: ColorMode | undefined;
  keepPaths?: boolean | undefined;
  isSized?: boolean | undefined;
}

/** The drawing of what a component has rendered, on a canvas. */
export function drawMarkup(
  markup: string,
  canvas: Canvas | undefined,
  { package: from, colors, ...options }: MarkupOptions = {},
): CompiledArtwork {
  // Where a provider copies its `<svg>`'s fill to each path, those paths have to inherit it.
  const copiesFill = from !== undefined && descriptorOf(from)?.copiesFill;
  const plain = copiesFill ? plainDrawing(markup) : undefined;
  if (plain) return { drawing: fitDrawing(plain, undefined, canvas) };
  return inspectSvg(extractSvg(markup), colors, { ...options, canvas, verbatim: !copiesFill });
}
