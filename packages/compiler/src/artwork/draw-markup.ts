import { FLUENT } from "@icon-contract/providers/fluent-export";
import type { Canvas } from "@icon-contract/svg/canvas";
import type { ColorMode } from "@icon-contract/svg/color-mode";
import { fitDrawing } from "@icon-contract/svg/fit-drawing";
import { inspectSvg } from "@icon-contract/svg/import-svg";
import type { CompiledArtwork } from "../model/contract.js";
import { extractSvg } from "./extract-svg.js";
import { plainFluentDrawing } from "./fluent.js";

export interface MarkupOptions {
  /** The package that the component came from. */
  package?: string | undefined;
  colors?: ColorMode | undefined;
  keepPaths?: boolean | undefined;
}

/** The drawing of what a component has rendered, on a canvas. */
export function drawMarkup(
  markup: string,
  canvas: Canvas | undefined,
  { package: from, colors, keepPaths }: MarkupOptions = {},
): CompiledArtwork {
  const plain = from === FLUENT ? plainFluentDrawing(markup) : undefined;
  if (plain) return { drawing: fitDrawing(plain, undefined, canvas) };
  // Fluent copies its `<svg>`'s fill to each path, so those paths have to inherit it.
  return inspectSvg(extractSvg(markup), colors, { canvas, keepPaths, verbatim: from !== FLUENT });
}
