interface Pair {
  original: string;
  icon: string;
  /** Of the original's box, outside which it shows nothing. */
  aspectRatio: number;
}

/**
 * Runs in the page. Counts the pixels of either picture whose colour is not found within one pixel
 * in the other, which leaves out anti-aliasing. A picture that does not load differs everywhere.
 */
export async function countDifferences({ original, icon, aspectRatio }: Pair): Promise<number> {
  const [side, tolerance] = [200, 24];

  async function draw(markup: string, ratio: number): Promise<Uint8ClampedArray | undefined> {
    const [width, height] = [side * Math.min(1, ratio), side / Math.max(1, ratio)];
    const file = new DOMParser().parseFromString(markup, "image/svg+xml");
    const root = file.documentElement;
    // An image's size is rounded to whole pixels, which a square avoids.
    const fitsSquare =
      root.hasAttribute("viewBox") &&
      !/none|slice/.test(root.getAttribute("preserveAspectRatio") ?? "");
    if (fitsSquare) {
      for (const name of ["width", "height"]) root.setAttribute(name, `${side}`);
      root.removeAttribute("preserveAspectRatio");
    }
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(file))}`;
    const context = new OffscreenCanvas(side, side).getContext("2d", { willReadFrequently: true });
    if (!context || (await image.decode().catch(() => false)) === false) return undefined;

    const box = [(side - width) / 2, (side - height) / 2, width, height] as const;
    context.fillStyle = "#8a9";
    context.fillRect(0, 0, side, side);
    context.rect(...box);
    context.clip();
    if (fitsSquare) context.drawImage(image, 0, 0, side, side);
    else context.drawImage(image, ...box);
    return context.getImageData(0, 0, side, side).data;
  }

  const [first, second] = [await draw(original, aspectRatio), await draw(icon, 1)];
  if (!first || !second) return side * side;
  const steps = [-side, 0, side].flatMap((row) => [row - 1, row, row + 1]);
  function isForeign(own: Uint8ClampedArray, other: Uint8ClampedArray, at: number): boolean {
    const value = own[at] ?? 0;
    if (Math.abs(value - (other[at] ?? 0)) <= tolerance) return false;
    const around = steps.flatMap((step) => other[at + 4 * step] ?? []);
    return value < Math.min(...around) - tolerance || value > Math.max(...around) + tolerance;
  }

  let count = 0;
  for (let pixel = 0; pixel < first.length; pixel += 4) {
    const channels = [pixel, pixel + 1, pixel + 2];
    if (channels.some((at) => isForeign(first, second, at) || isForeign(second, first, at)))
      count++;
  }
  return count;
}
