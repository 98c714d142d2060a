import pixelmatch from "pixelmatch";
import { GRID } from "../drawing.js";
import { SIDE } from "./render-pixels.js";
import type { Box } from "../values/viewport.js";

// Rounding tips a few pixels on sharp corners. A dot a quarter of a grid unit wide covers more.
const TOLERATED_PIXELS = 6;
const FAINT = 2;
const NEIGHBOURS = [-SIDE, 0, SIDE].flatMap((row) => [row - 1, row, row + 1]);

type Region = "inside" | "outside";

/** Blanks all but the pixels that lie wholly inside, or wholly outside, the frame. */
export function crop(pixels: Uint8Array, frame: Box, keep: Region): Uint8Array {
  const scale = SIDE / GRID;
  const slack = keep === "inside" ? 0.001 : 0.999;
  const span = (start: number, size: number): [number, number] => [
    Math.max(0, Math.ceil(start * scale - slack)),
    Math.min(SIDE, Math.floor((start + size) * scale + slack)),
  ];
  const [left, right] = span(frame.x, frame.width);
  const [top, bottom] = span(frame.y, frame.height);
  if (keep === "inside" && right - left === SIDE && bottom - top === SIDE) return pixels;

  const cropped = keep === "inside" ? new Uint8Array(pixels.length) : new Uint8Array(pixels);
  for (let y = top; y < bottom; y++) {
    const [from, to] = [(y * SIDE + left) * 4, (y * SIDE + right) * 4];
    if (keep === "inside") cropped.set(pixels.subarray(from, to), from);
    else cropped.fill(0, from, to);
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
function isTippedEdge(
  before: Uint8Array,
  after: Uint8Array,
  at: number,
  isOnRim: boolean,
): boolean {
  for (let channel = at; channel < at + 4; channel++) {
    const value = before[channel] ?? 0;
    let [least, most] = [isOnRim ? 0 : value, value];
    for (const step of NEIGHBOURS) {
      const neighbour = before[channel + 4 * step] ?? value;
      least = Math.min(least, neighbour);
      most = Math.max(most, neighbour);
    }
    if (Math.abs(value - (after[channel] ?? 0)) > (most - least) * 0.4 + FAINT) return false;
  }
  return true;
}

const asWords = (pixels: Uint8Array): Uint32Array =>
  pixels.byteOffset % 4 === 0
    ? new Uint32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4)
    : new Uint32Array(new Uint8Array(pixels).buffer);

const onRim = (pixel: number): boolean =>
  [pixel % SIDE, Math.floor(pixel / SIDE)].some((place) => place === 0 || place === SIDE - 1);

/**
 * Whether two renderings differ in shape, colour or opacity, anti-aliasing apart. With `rimIsEdge`,
 * the outermost pixels may tip too, as they do where a shape just touches its box.
 */
export function differs(before: Uint8Array, after: Uint8Array, rimIsEdge = false): boolean {
  const [first, second] = [asWords(before), asWords(after)];
  const suspects: number[] = [];
  for (let pixel = 0; pixel < first.length; pixel++) {
    if (first[pixel] === second[pixel]) continue;
    if (!isTippedEdge(before, after, 4 * pixel, rimIsEdge && onRim(pixel)))
      suspects.push(4 * pixel);
  }
  // Nearly every icon ends here, before the costly comparison.
  if (suspects.length <= TOLERATED_PIXELS) return false;

  const changed = new Uint8Array(before.length);
  pixelmatch(before, after, changed, SIDE, SIDE, { threshold: 0.1, diffMask: true });
  return suspects.filter((at) => changed[at + 3] !== 0).length > TOLERATED_PIXELS;
}
