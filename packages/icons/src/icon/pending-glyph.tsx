import type { ReactElement } from "react";
import type { CurrentIconName } from "../../icon-names.generated.js";
import { cacheEntry, hasGlyph } from "../glyphs/glyph-cache.js";
import type { DrawOptions } from "./draw-glyph.js";
import { glyphContent } from "./glyph-content.js";

interface PendingGlyphProps {
  name: CurrentIconName;
  options: DrawOptions;
  attempt: Promise<void>;
}

/** Suspends until the try at its glyph is over. The promise is thrown, as React 18 has no `use`. */
export function PendingGlyph({ name, options, attempt }: PendingGlyphProps): ReactElement | false {
  const { state } = cacheEntry(name);
  if (state === "loading") throw attempt;
  return hasGlyph(state) && glyphContent(name, state, options);
}
