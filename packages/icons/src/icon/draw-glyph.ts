import { createElement, Fragment, type ReactElement } from "react";
import { ID_MARK, STROKE_CLASS, type Glyph, type GlyphShape } from "../glyphs/glyph.js";
import type { IconProps } from "./icon-props.js";

export type DrawOptions = Pick<IconProps, "variant" | "strokeWidth">;

/** `idPrefix` has to be unique on the page for a glyph with gradients, clips or masks. */
export function drawGlyph(
  [regular, filled]: Glyph,
  { variant, strokeWidth }: DrawOptions,
  idPrefix: string,
): ReactElement {
  function drawShape(shape: GlyphShape, inherited?: object): ReactElement {
    const [tag, own, ...children] = typeof shape === "string" ? ["path", { d: shape }] : shape;
    const props: Record<string, unknown> = { ...inherited };
    for (const [key, value] of Object.entries(own)) {
      // The class reads the CSS variable, which would otherwise win over the prop.
      if (value === STROKE_CLASS && strokeWidth != null) props.strokeWidth = strokeWidth;
      else props[key] = value.replaceAll(ID_MARK, idPrefix);
    }
    return createElement(tag, props, ...children.map((child) => drawShape(child)));
  }

  const shapes: readonly GlyphShape[] =
    filled && variant === "auto"
      ? [
          ["g", { className: "ic-regular" }, ...regular],
          ["g", { className: "ic-filled", display: "none" }, ...filled],
        ]
      : filled && variant === "filled"
        ? filled
        : regular;
  // Browsers drop a click whose target is removed between press and release. Shapes come and go,
  // so they let the pointer through to the <svg>, which stays.
  const elements = shapes.map((shape) => drawShape(shape, { pointerEvents: "none" }));
  return createElement(Fragment, null, ...elements);
}
