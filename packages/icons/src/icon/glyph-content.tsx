import { useState, type ComponentType, type ReactElement } from "react";
import { hasSizes } from "../../generated/canvas.js";
import { ID_MARK, type Glyph } from "../glyphs/glyph.js";
import { drawGlyph, type DrawOptions } from "./draw-glyph.js";
import { sizeStep } from "./drawings-at-size.js";
import { nextIdPrefix } from "./id-prefix.js";

export interface ScopedGlyphProps {
  name: string;
  glyph: Glyph;
  options: DrawOptions;
  /** Takes the place of a fresh prefix. */
  idPrefix?: string | undefined;
}

// A hydrated glyph keeps the server's ids, which are as good as its own.
const KEEP_IDS = { suppressHydrationWarning: true };

// A component of its own, so that only the few glyphs with ids pay for the hook.
export function ScopedGlyph({ glyph, options, idPrefix }: ScopedGlyphProps): ReactElement {
  const [fresh] = useState(nextIdPrefix);
  return drawGlyph(glyph, options, idPrefix ?? fresh, KEEP_IDS);
}

interface SharedElements {
  hasIds: boolean;
  byLook: ReactElement[];
}

const shared = new Map<Glyph, SharedElements>();

/** The children of an icon's `<svg>`. Instances share elements, so React skips them on updates. */
export function glyphContent(
  name: string,
  glyph: Glyph,
  options: DrawOptions,
  Scoped: ComponentType<ScopedGlyphProps> = ScopedGlyph,
): ReactElement {
  let elements = shared.get(glyph);
  if (!elements) {
    elements = { hasIds: JSON.stringify(glyph).includes(ID_MARK), byLook: [] };
    shared.set(glyph, elements);
  }

  const { variant, strokeWidth, fill, stroke, inheritPaint } = options;
  let look = (variant === "filled" ? 1 : variant === "auto" ? 2 : 0) + (inheritPaint ? 3 : 0);
  if (hasSizes) look += 6 * sizeStep(glyph, options);
  // Another drawing starts afresh: a patched one would mix the server's ids with the browser's.
  if (elements.hasIds) return <Scoped key={name + look} {...{ name, glyph, options }} />;
  if (strokeWidth != null || fill || stroke) return drawGlyph(glyph, options, "");
  return (elements.byLook[look] ??= drawGlyph(glyph, options, ""));
}
