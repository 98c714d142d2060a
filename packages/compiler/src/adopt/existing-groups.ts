import { glyphOf } from "@icon-contract/providers/descriptors";
import type { Glyph, Variant } from "@icon-contract/providers/provider";
import type { CompiledArtwork, CompiledIcon } from "../model/contract.js";
import { familyOf } from "./group-glyphs.js";

/** One drawing of a definition. */
export interface DefinedGlyph {
  glyph: Glyph;
  variant: Variant;
  /** The size that it is listed under, or else was drawn for. */
  size: number | undefined;
}

function plainGlyph({ source, inherited }: CompiledArtwork): Glyph | undefined {
  if (!source || inherited) return undefined;
  const module = { package: source.package, path: source.module ?? source.package };
  const glyph = glyphOf(module, source.export, source.props);
  const { drawingProp, drawnSizes } = glyph?.provider ?? {};
  const isPlain = Object.keys(source.props ?? {}).every(
    (prop) => prop === drawingProp?.name || (prop === "size" && drawnSizes),
  );
  return isPlain ? glyph : undefined;
}

/**
 * The drawings of a name that `adopt` may add to: one whose own definition takes them all, as they
 * are, from one family of a provider.
 */
export function extensibleGlyphs(icon: CompiledIcon): DefinedGlyph[] | undefined {
  if (!icon.file || icon.picture) return undefined;
  const found: DefinedGlyph[] = [];
  for (const [key, drawings] of [["", icon] as const, ...Object.entries(icon.sizes ?? {})]) {
    for (const variant of ["regular", "filled"] as const) {
      const artwork = drawings[variant];
      if (!artwork) continue;
      const glyph = plainGlyph(artwork);
      if (glyph?.variant !== variant) return undefined;
      // One export holds all of such a provider's sizes.
      if (key && glyph.provider.drawnSizes) continue;
      found.push({ glyph, variant, size: key ? Number(key) : glyph.drawnFor });
    }
  }
  return new Set(found.map(({ glyph }) => familyOf(glyph))).size === 1 ? found : undefined;
}
