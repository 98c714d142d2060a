import { gridOf, sameCanvas, type Canvas } from "@icon-contract/svg/canvas";
import type { ColorMode } from "@icon-contract/svg/color-mode";
import type { Editing } from "../edit/change-contract.js";
import { ContractError } from "../messages/contract-error.js";
import { folderCanvas } from "./folder-canvas.js";
import type { SourceFile } from "./source-file.js";

export interface CanvasOptions {
  colors?: ColorMode | undefined;
  /** Left out, only a contract with no names and no canvas takes the files' canvas. */
  takeCanvas?: boolean | undefined;
}

/** Writes the files' canvas to the config where that is wanted, and gives it if it did. */
export async function takeCanvas(
  root: string,
  files: readonly SourceFile[],
  options: CanvasOptions,
  { before, snapshot, transaction }: Editing,
): Promise<Canvas | undefined> {
  const isEmpty = before.icons.length + Object.keys(snapshot.icons).length === 0;
  if (!(options.takeCanvas ?? (isEmpty && !before.canvas))) return undefined;
  const found = folderCanvas(files, options.colors);
  if (!found && options.takeCanvas) {
    throw new ContractError(
      "The files do not agree on a canvas: they differ in their viewBox or their strokes. Leave out --canvas, or write a canvas in the config.",
    );
  }
  if (!found) return undefined;
  // Files say nothing of the page, so the default size and the rest stay as they are.
  const canvas = { ...before.canvas, grid: found.grid, stroke: found.stroke, fill: undefined };
  if (sameCanvas(canvas, before.canvas ?? { grid: gridOf(undefined) })) return undefined;
  const { setConfigField } = await import("../edit/edit-config.js");
  await setConfigField(root, transaction, "canvas", canvas);
  return canvas;
}
