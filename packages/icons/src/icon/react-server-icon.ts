import { forwardRef, type ReactElement, type Ref } from "react";
import { allGlyphs } from "../../generated/all-glyphs.js";
import { currentName } from "../contract/current-name.js";
import { reportUnknown } from "../errors/report-unknown.js";
import { drawGlyph } from "./draw-glyph.js";
import type { IconProps } from "./icon-props.js";
import { nextIdPrefix } from "./id-prefix.js";
import { renderSvg } from "./render-svg.js";

function ServerComponentIcon(props: IconProps, ref: Ref<SVGSVGElement>): ReactElement {
  const name = currentName(props.name);
  if (!name) {
    reportUnknown(props.name);
    return renderSvg(props, ref, name, null, "error");
  }
  return renderSvg(props, ref, name, drawGlyph(allGlyphs[name], props, nextIdPrefix()));
}

export const Icon = /* @__PURE__ */ forwardRef(ServerComponentIcon);
