import type { ReactElement } from "react";
import type { CurrentIconName } from "../../icon-names.generated.js";
import { cacheEntry, hasGlyph } from "../glyphs/glyph-cache.js";
import { ensureGlyph } from "../loading/load-glyph.js";
import type { DrawOptions } from "./draw-glyph.js";
import { glyphContent } from "./glyph-content.js";

interface PendingGlyphProps {
  name: CurrentIconName;
  options: DrawOptions;
}

/** Suspends until the try at its glyph is over. The promise is thrown, as React 18 has no `use`. */
export function PendingGlyph({ name, options }: PendingGlyphProps): ReactElement | null {
  const { state } = cacheEntry(name);
  if (hasGlyph(state)) return glyphContent(name, state, options);
  const attempt = ensureGlyph(name);
  if (attempt) throw attempt;
  return null;
}
