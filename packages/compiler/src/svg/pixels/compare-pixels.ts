import pixelmatch from "pixelmatch";
import { GRID } from "../../drawing.js";
import { SIDE } from "./render-pixels.js";
import type { Box } from "../values/viewport.js";

// Rounding tips a few pixels on sharp corners. A dot a quarter of a grid unit wide covers more.
const TOLERATED_PIXELS = 6;
const FAINT = 2;

type Region = "inside" | "outside";

/** Blanks all but the pixels that lie wholly inside, or wholly outside, the frame. */
export function crop(pixels: Uint8Array, frame: Box, keep: Region): Uint8Array {
  const scale = SIDE / GRID;
  const margin = keep === "inside" ? 0.499 : -0.499;
  const within = (pixel: number, start: number, size: number): boolean =>
    pixel + 0.5 - margin >= start * scale && pixel + 0.5 + margin <= (start + size) * scale;
  const cropped = pixels.slice();
  for (let y = 0; y < SIDE; y++) {
    for (let x = 0; x < SIDE; x++) {
      const isInside = within(x, frame.x, frame.width) && within(y, frame.y, frame.height);
      const at = (y * SIDE + x) * 4;
      if (isInside !== (keep === "inside")) cropped.fill(0, at, at + 4);
    }
  }
  return cropped;
}

export function hasPaint(pixels: Uint8Array, channel: "red" | "alpha" = "alpha"): boolean {
  for (let at = channel === "red" ? 0 : 3; at < pixels.length; at += 4) {
    if ((pixels[at] ?? 0) > FAINT) return true;
  }
  return false;
}

/**
 * resvg measures coverage in quarters of a pixel, so rounding a coordinate can tip every pixel along
 * an edge by a quarter of that edge's contrast. pixelmatch does not always see it as anti-aliasing.
 */
function isTippedEdge(before: Uint8Array, after: Uint8Array, at: number): boolean {
  const neighbours = [-SIDE, 0, SIDE].flatMap((row) => [row - 1, row, row + 1]);
  return [0, 1, 2, 3].every((channel) => {
    const around = neighbours.flatMap((step) => before[at + 4 * step + channel] ?? []);
    const contrast = Math.max(...around) - Math.min(...around);
    const change = Math.abs((before[at + channel] ?? 0) - (after[at + channel] ?? 0));
    return change <= contrast * 0.4 + FAINT;
  });
}

/** Whether two renderings differ in shape, colour or opacity, anti-aliasing apart. */
export function differs(before: Uint8Array, after: Uint8Array): boolean {
  const changed = new Uint8Array(before.length);
  pixelmatch(before, after, changed, SIDE, SIDE, { threshold: 0.1, diffMask: true });
  let count = 0;
  for (let at = 0; at < changed.length && count <= TOLERATED_PIXELS; at += 4) {
    if (changed[at + 3] !== 0 && !isTippedEdge(before, after, at)) count++;
  }
  return count > TOLERATED_PIXELS;
}
