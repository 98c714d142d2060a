import { useId, type ComponentType, type ReactElement } from "react";
import { ID_MARK, type Glyph } from "../glyphs/glyph.js";
import { drawGlyph, type DrawOptions } from "./draw-glyph.js";

export interface ScopedGlyphProps extends DrawOptions {
  name: string;
  glyph: Glyph;
  /** Takes the place of React's id. */
  scope?: number | undefined;
}

// A component of its own, so that only the few glyphs with ids pay for the hook.
export function ScopedGlyph({ name, glyph, scope, ...options }: ScopedGlyphProps): ReactElement {
  const reactId = useId().replace(/\W/g, "");
  // Separately rendered roots repeat React's ids; with the name, two different glyphs still differ.
  return drawGlyph(glyph, options, `ic-${name}-${scope ?? reactId}-`);
}

interface SharedElements {
  hasIds: boolean;
  byVariant: Map<unknown, ReactElement>;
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
    elements = { hasIds: JSON.stringify(glyph).includes(ID_MARK), byVariant: new Map() };
    shared.set(glyph, elements);
  }
  const { variant, strokeWidth } = options;
  if (elements.hasIds) return <Scoped {...{ name, glyph, variant, strokeWidth }} />;
  if (strokeWidth != null) return drawGlyph(glyph, options, "");

  const key = variant === "filled" || variant === "auto" ? variant : "regular";
  let element = elements.byVariant.get(key);
  if (!element) elements.byVariant.set(key, (element = drawGlyph(glyph, options, "")));
  return element;
}
