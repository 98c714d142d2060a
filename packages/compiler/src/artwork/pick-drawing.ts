import type { Variant } from "../model/svg-path.js";

/** An icon's drawings, compiled or in any other form. */
interface Drawings<T> {
  regular: T;
  filled?: T | undefined;
  sizes?: Record<string, { regular?: T | undefined; filled?: T | undefined }> | undefined;
}

/** All of an icon's artwork, that of its sizes too. */
export function artworkOf<T>({ regular, filled, sizes = {} }: Drawings<T>): T[] {
  return [{ regular, filled }, ...Object.values(sizes)]
    .flatMap((drawings) => [drawings.regular, drawings.filled])
    .filter((artwork) => artwork !== undefined);
}

function pickVariant<T>(icon: Drawings<T>, variant: Variant, size?: number): T | undefined {
  if (size === undefined) return icon[variant];
  // Whole numbers as keys come in ascending order.
  const drawn = Object.entries(icon.sizes ?? {}).filter(([, drawings]) => drawings[variant]);
  const [, drawings = icon] = drawn.findLast(([at]) => Number(at) <= size) ?? drawn[0] ?? [];
  return drawings[variant];
}

/** The artwork that `<Icon>` draws for a variant, at a size in pixels or at one that is not known. */
export function pickDrawing<T>(
  icon: Drawings<T>,
  { size, variant = "regular" }: { size?: number | undefined; variant?: Variant | undefined } = {},
): T {
  return pickVariant(icon, variant, size) ?? pickVariant(icon, "regular", size) ?? icon.regular;
}
