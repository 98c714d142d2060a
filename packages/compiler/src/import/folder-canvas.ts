import { canvasKey, gridOf, type Canvas } from "@icon-contract/svg/canvas";
import type { ColorMode } from "@icon-contract/svg/color-mode";
import { drawnFor } from "@icon-contract/svg/drawn-for";
import type { SourceFile } from "./source-file.js";

// Every real set has a few logos and odd sizes among its icons.
const AGREEMENT = 0.9;

/** The canvas that nearly every name of a folder has a regular file for, if there is one. */
export function folderCanvas(
  files: readonly SourceFile[],
  colors: ColorMode = "auto",
): Canvas | undefined {
  const regular = files.filter(({ variant }) => variant === "regular");
  const voters = new Set<string>();
  const votes = new Map<string, { canvas: Canvas; names: Set<string> }>();
  for (const { name, bytes } of regular.length > 0 ? regular : files) {
    const canvas = drawnFor(bytes, colors)?.canvas;
    if (!canvas) continue;
    const vote = votes.get(canvasKey(canvas)) ?? { canvas, names: new Set() };
    votes.set(canvasKey(canvas), vote);
    vote.names.add(name);
    voters.add(name);
  }
  const distance = (canvas: Canvas): number => Math.abs(canvas.grid - gridOf(undefined));
  const [best] = [...votes.values()].sort(
    (a, b) => b.names.size - a.names.size || distance(a.canvas) - distance(b.canvas),
  );
  // One file agrees with nothing.
  const needed = Math.max(2, AGREEMENT * voters.size);
  return best && best.names.size >= needed ? best.canvas : undefined;
}
