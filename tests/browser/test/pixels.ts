import pixelmatch from "pixelmatch";
import { PNG } from "pngjs";

/** The page's pixels inside an element's box. */
export async function picture(page, selector) {
  const clip = await page.locator(selector).boundingBox();
  return PNG.sync.read(await page.screenshot({ clip }));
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
