import type { Drawing, Shape } from "@icon-contract/svg/drawing";
import { z } from "zod";
import type { CompiledIcon, SizedArtwork } from "./contract.js";

const shape: z.ZodType<Shape> = z.lazy(() =>
  z.object({
    tag: z.string(),
    attributes: z.record(z.string(), z.string()),
    children: z.array(shape),
  }),
);
const drawing: z.ZodType<Drawing> = z.looseObject({
  shapes: z.array(shape),
  multicolor: z.boolean(),
});
const variants = z.object({ regular: drawing.optional(), filled: drawing.optional() });

export const iconDrawingsSchema = z.object({
  regular: drawing,
  filled: drawing.optional(),
  sizes: z.record(z.string(), variants).optional(),
});

export type VariantDrawings = z.infer<typeof variants>;

/** All the drawings of one name, as files hold them. */
export type IconDrawings = z.infer<typeof iconDrawingsSchema>;

/** An icon's `sizes`, with `change` applied to each size. */
export function mapSizes<T>(
  sizes: CompiledIcon["sizes"],
  change: (artwork: SizedArtwork) => T,
): Record<string, T> | undefined {
  const entries = Object.entries(sizes ?? {});
  return entries.length > 0
    ? Object.fromEntries(entries.map(([size, artwork]) => [size, change(artwork)]))
    : undefined;
}

export function drawingsOf({ regular, filled, sizes }: CompiledIcon): IconDrawings {
  return {
    regular: regular.drawing,
    filled: filled?.drawing,
    sizes: mapSizes(sizes, (it) => ({ regular: it.regular?.drawing, filled: it.filled?.drawing })),
  };
}
