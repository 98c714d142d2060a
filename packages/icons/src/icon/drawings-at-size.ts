import { canvas } from "../../generated/canvas.js";
import type { Drawing, Glyph, SizedDrawing } from "../glyphs/glyph.js";
import type { IconProps } from "./icon-props.js";
import { sizeLength } from "./size-length.js";

type SizeProps = Pick<IconProps, "size" | "opticalSize">;

/** An icon's size in pixels, or NaN for a length that only the browser can work out. */
function pixelsOf({ size = canvas?.size, opticalSize }: SizeProps): number {
  return opticalSize ?? Number(String(sizeLength(size)).replace(/px$/, ""));
}

/**
 * A small number that is the same for all sizes that get the same drawings. It is 0
 * where the glyph's own `regular` and `filled` apply.
 */
export function sizeStep([, , sizes]: Glyph, props: SizeProps): number {
  if (!sizes) return 0;
  const pixels = pixelsOf(props);
  return pixels >= 0 ? 1 + Object.keys(sizes).filter((side) => Number(side) <= pixels).length : 0;
}

/** For each variant, the largest drawing that is not larger than the icon, or else the smallest. */
export function drawingsAtSize(glyph: Glyph, props: SizeProps): Glyph {
  const step = sizeStep(glyph, props);
  if (step === 0) return glyph;
  // An object lists whole-number keys in ascending order.
  const bySize = Object.values(glyph[2] ?? {});
  const pick = (variant: 0 | 1): Drawing | undefined => {
    let found: SizedDrawing | undefined;
    for (const [at, pair] of bySize.entries()) {
      if (!found || at < step - 1) found = pair[variant] ?? found;
    }
    return found && found !== true ? found : undefined;
  };
  return [pick(0) ?? glyph[0], pick(1) ?? glyph[1]];
}
