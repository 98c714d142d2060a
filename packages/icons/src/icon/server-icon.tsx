import { forwardRef, type ReactElement, type Ref } from "react";
import { allGlyphs } from "../../generated/all-glyphs.js";
import { currentName } from "../contract/current-name.js";
import { reportUnknown } from "../errors/report-unknown.js";
import { drawGlyph } from "./draw-glyph.js";
import { glyphContent, type ScopedGlyphProps } from "./glyph-content.js";
import type { IconProps } from "./icon-props.js";
import { nextIdPrefix } from "./id-prefix.js";
import { NumberedGlyph } from "./numbered-glyph.js";
import { renderSvg } from "./render-svg.js";
import { UnknownName } from "./unknown-name.js";

function GlyphWithFreshIds({ glyph, options }: ScopedGlyphProps): ReactElement {
  return drawGlyph(glyph, options, nextIdPrefix());
}

function InlineIcon(props: IconProps, ref: Ref<SVGSVGElement>): ReactElement {
  const name = currentName(props.name);
  // Without a document nothing mounts, and the renderer may be one that, like Satori, calls
  // components itself and so has neither hooks nor classes.
  const mounts = typeof document !== "undefined";
  if (name) {
    const Scoped = mounts ? NumberedGlyph : GlyphWithFreshIds;
    return renderSvg(props, ref, name, glyphContent(name, allGlyphs[name], props, Scoped));
  }
  if (!mounts) reportUnknown(props.name);
  return renderSvg(props, ref, name, mounts ? <UnknownName value={props.name} /> : null, "error");
}

export const Icon = /* @__PURE__ */ forwardRef(InlineIcon);
