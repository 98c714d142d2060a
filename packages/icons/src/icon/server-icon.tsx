import { forwardRef, type ReactElement, type Ref } from "react";
import { allGlyphs } from "../../generated/all-glyphs.js";
import { currentName } from "../contract/current-name.js";
import { glyphContent } from "./glyph-content.js";
import type { IconProps } from "./icon-props.js";
import { NumberedGlyph } from "./numbered-glyph.js";
import { renderSvg } from "./render-svg.js";
import { UnknownName } from "./unknown-name.js";

function InlineIcon(props: IconProps, ref: Ref<SVGSVGElement>): ReactElement {
  const name = currentName(props.name);
  return name
    ? renderSvg(props, ref, name, glyphContent(name, allGlyphs[name], props, NumberedGlyph))
    : renderSvg(props, ref, name, <UnknownName value={props.name} />, "error");
}

export const Icon = /* @__PURE__ */ forwardRef(InlineIcon);
