import { forwardRef, type ReactElement, type Ref } from "react";
import { allGlyphs } from "../../generated/all-glyphs.js";
import { currentName } from "../contract/current-name.js";
import { reportUnknown } from "../errors/report-unknown.js";
import { drawGlyph } from "./draw-glyph.js";
import type { IconProps } from "./icon-props.js";
import { renderSvg } from "./render-svg.js";

// In Server Components `useId` starts again with each request, yet a layout from one request shares
// the page with content from the next, which another process may have rendered.
const PROCESS_ID = Math.round(performance.timeOrigin * 1000).toString(36);
let rendered = 0;

function ServerComponentIcon(props: IconProps, ref: Ref<SVGSVGElement>): ReactElement {
  const name = currentName(props.name);
  if (!name) {
    reportUnknown(props.name);
    return renderSvg(props, ref, name, null, "error");
  }
  const idPrefix = `ic-${PROCESS_ID}-${rendered++}-`;
  return renderSvg(props, ref, name, drawGlyph(allGlyphs[name], props, idPrefix));
}

export const Icon = /* @__PURE__ */ forwardRef(ServerComponentIcon);
