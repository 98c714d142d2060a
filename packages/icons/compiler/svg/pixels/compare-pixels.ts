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

/** Whether two renderings differ in shape, colour or opacity, anti-aliasing apart. */
export function differs(before: Uint8Array, after: Uint8Array): boolean {
  return pixelmatch(before, after, undefined, SIDE, SIDE, { threshold: 0.1 }) > TOLERATED_PIXELS;
}
