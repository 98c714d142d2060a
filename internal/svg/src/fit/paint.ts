import { STROKE_CLASS, type Shape } from "../drawing.js";
import { INHERITED } from "../css/style-properties.js";

export type Paint = Record<string, string>;

/** The attributes that a canvas may set, with the values that they have where it does not. */
const UNSET: Paint = {
  fill: "currentColor",
  stroke: "none",
  "stroke-width": "1",
  "stroke-linecap": "butt",
  "stroke-linejoin": "miter",
};

// Neither fill nor stroke means anything in these.
const UNPAINTED_TAGS = ["clipPath", "filter", "linearGradient", "radialGradient"];
const CONTAINER_TAGS = ["g", "defs", "mask", "pattern"];

function without(attributes: Paint, isDropped: (name: string, value: string) => boolean): Paint {
  return Object.fromEntries(Object.entries(attributes).filter((entry) => !isDropped(...entry)));
}

const isInherited = (name: string): boolean => Object.hasOwn(INHERITED, name);

function isStroked(paint: Paint): boolean {
  return paint.stroke !== "none" && Number(paint["stroke-width"]) > 0;
}

export function hasStroke({ attributes, children }: Shape): boolean {
  return "stroke-width" in attributes || children.some(hasStroke);
}

function sameValue(a: string | undefined, b: string | undefined): boolean {
  return a === b || Number(a) === Number(b);
}

/** Whether two `<svg>`s with these attributes paint their children alike. */
export function samePaint(a: Paint, b: Paint): boolean {
  return Object.keys({ ...a, ...b }).every((name) =>
    sameValue(a[name] ?? UNSET[name], b[name] ?? UNSET[name]),
  );
}

/**
 * Moves all paint from `above` and from groups to the shapes that it paints, so that they look the
 * same under any parent. A shape with no stroke is left with no other stroke attribute.
 */
export function resolvePaint(shapes: readonly Shape[], above: Paint): Shape[] {
  return shapes.flatMap((shape): Shape[] => {
    const { tag, attributes, children } = shape;
    if (UNPAINTED_TAGS.includes(tag)) return [shape];
    const paint = { ...UNSET, ...above, ...without(attributes, (name) => !isInherited(name)) };
    const rest = without(attributes, (name, value) => isInherited(name) || value === STROKE_CLASS);
    if (CONTAINER_TAGS.includes(tag)) {
      const inner = resolvePaint(children, paint);
      const isSpent = tag === "g" && Object.keys(rest).length === 0;
      return isSpent ? inner : [{ tag, attributes: rest, children: inner }];
    }
    const own = isStroked(paint)
      ? paint
      : { ...without(paint, (name) => name.startsWith("stroke")), stroke: "none" };
    return [{ tag, attributes: { ...rest, ...own }, children }];
  });
}

/**
 * Takes from resolved shapes what they can inherit from an `<svg>` with the paint `root`, so that
 * its props and CSS reach them. `isFixed` is for shapes that nothing on the `<svg>` should change.
 */
export function inheritPaint(shapes: readonly Shape[], root: Paint, isFixed: boolean): Shape[] {
  return shapes.map(({ tag, attributes, children }) => {
    // Providers draw a box with no paint to pad their glyphs, which a fill must not reveal.
    const isHidden = attributes.fill === "none" && attributes.stroke === "none";
    const isSpare = (name: string, value: string): boolean => {
      if (!sameValue(value, root[name] ?? UNSET[name])) return false;
      return name in root ? !isFixed && !isHidden : name !== "stroke-width";
    };
    return {
      tag,
      attributes: without(attributes, (name, value) => name in UNSET && isSpare(name, value)),
      children: inheritPaint(children, root, isFixed || tag === "defs"),
    };
  });
}
