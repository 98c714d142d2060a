import pixelmatch from "pixelmatch";
import { PNG } from "pngjs";

export function crop(image, { x, y, width, height }) {
  const result = new PNG({ width: Math.round(width), height: Math.round(height) });
  PNG.bitblt(image, result, Math.round(x), Math.round(y), result.width, result.height, 0, 0);
  return result;
}

/** The page's pixels inside the box of each element that matches, from one screenshot. */
export async function pictures(page, selector) {
  const boxes = await page.boxes(selector);
  if (boxes.length === 0) throw new Error(`Nothing matches ${selector}.`);
  const screen = PNG.sync.read(await page.screenshot());
  return boxes.map((box) => crop(screen, box));
}

export async function picture(page, selector) {
  return (await pictures(page, selector))[0];
}

export function differingPixels(a, b) {
  return pixelmatch(a.data, b.data, undefined, a.width, a.height, { threshold: 0.1 });
}

export function flipped(image) {
  const result = new PNG({ width: image.width, height: image.height });
  for (let x = 0; x < image.width; x++) {
    PNG.bitblt(image, result, x, 0, 1, image.height, image.width - 1 - x, 0);
  }
  return result;
}

export function hasColor({ data }, [red, green, blue]) {
  for (let at = 0; at < data.length; at += 4) {
    if (data[at] === red && data[at + 1] === green && data[at + 2] === blue) return true;
  }
  return false;
}
