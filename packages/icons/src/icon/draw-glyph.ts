import { createElement, Fragment, type ReactElement } from "react";
import { canvas, hasSizes } from "../../generated/canvas.js";
import { ID_MARK, STROKE_CLASS, type Glyph, type GlyphShape } from "../glyphs/glyph.js";
import { drawingsAtSize } from "./drawings-at-size.js";
import type { IconProps } from "./icon-props.js";

export type DrawOptions = Pick<
  IconProps,
  "size" | "opticalSize" | "variant" | "strokeWidth" | "fill" | "stroke" | "inheritPaint"
>;

type ShapeProps = Record<string, unknown>;

const CURRENT = "currentColor";

/** A prop's paint, unless it would only make the artwork vanish. */
function visible(paint: string | undefined): string | undefined {
  return paint && !/^(none|transparent|inherit)$/i.test(paint) ? paint : undefined;
}

/** `idPrefix` has to be unique on the page for a glyph with gradients, clips or masks. */
export function drawGlyph(
  glyph: Glyph,
  options: DrawOptions,
  idPrefix: string,
  everyShape?: ShapeProps,
): ReactElement {
  const { variant, strokeWidth, fill, stroke, inheritPaint } = options;
  const [regular, filled] = hasSizes ? drawingsAtSize(glyph, options) : glyph;
  // Filled shapes inherit the `fill` prop. Strokes name their colour, so they have to be given it.
  // Where the canvas strokes, `fill` is the inside of a line drawing and never its lines.
  const strokePaint = canvas?.strokes
    ? visible(stroke)
    : inheritPaint
      ? undefined
      : (visible(stroke) ?? visible(fill));

  /** With `inheritPaint`, `above` is the paint that the artwork has the shape inherit. */
  function drawShape(shape: GlyphShape, above?: ShapeProps, extra?: ShapeProps): ReactElement {
    const [tag, own, ...children] = typeof shape === "string" ? ["path", { d: shape }] : shape;
    const props: ShapeProps = { ...everyShape, ...above, ...extra };
    for (const [key, value] of Object.entries(own)) {
      // The class reads the CSS variable, which would otherwise win over the prop.
      if (value === STROKE_CLASS && strokeWidth != null) props.strokeWidth = strokeWidth;
      else props[key] = value.replaceAll(ID_MARK, idPrefix);
    }
    if (strokePaint && props.stroke === CURRENT) props.stroke = strokePaint;
    // On a canvas that fills with nothing, solid artwork names its colour, and has to be given the prop's.
    if (canvas?.props.fill === "none" && props.fill === CURRENT) {
      if (!canvas.strokes) props.fill = visible(fill) ?? CURRENT;
      else if (props.stroke === "none") props.fill = visible(fill) ?? strokePaint ?? CURRENT;
    }

    // Groups hand their paint down, so that each shape can leave out what the <svg> says.
    const below = above && tag === "g" ? { fill: props.fill, stroke: props.stroke } : undefined;
    if (above && (below || props.fill === "none")) delete props.fill;
    if (above && (below || props.stroke === CURRENT)) delete props.stroke;
    return createElement(tag, props, ...children.map((child) => drawShape(child, below)));
  }

  const shapes: readonly GlyphShape[] =
    filled && variant === "auto"
      ? [
          ["g", { className: canvas ? canvas.regularClass : "ic-regular" }, ...regular],
          [
            "g",
            { className: canvas ? canvas.filledClass : "ic-filled", display: "none" },
            ...filled,
          ],
        ]
      : filled && variant === "filled"
        ? filled
        : regular;

  const rootPaint =
    inheritPaint && !canvas?.strokes
      ? { fill: canvas ? canvas.props.fill : CURRENT, stroke: "none" }
      : undefined;
  // Browsers drop a click whose target is removed between press and release. Shapes come and go,
  // so they let the pointer through to the <svg>, which stays.
  const elements = shapes.map((shape) => drawShape(shape, rootPaint, { pointerEvents: "none" }));
  return createElement(Fragment, null, ...elements);
}
