import type { Glyph } from "@icon-contract/providers/provider";
import { gridOf } from "@icon-contract/svg/canvas";
import type { TagEditor } from "./tag-editor.js";
import { isNative } from "./target.js";

type Stroke = NonNullable<Glyph["stroke"]>;

/** The project's own classes that set the width of lines. */
export type WidthClasses = ReadonlySet<string>;

// Tailwind's variants that select by where an element stands, such as `[&>path]:` and `*:`.
const CHILD_CLASS = /\[&[>_][^\]]*\]:|(^|:)\*:/;
const WIDTH_CLASS = /^(.*:)?!?stroke-(?:(\d+(?:\.\d+)?)|\[(\d*\.?\d+)(?:px)?\])!?$/;
// Tailwind's common utilities, none of which paints. Any other class might.
const UNPAINTED_CLASS =
  /(^|:)!?-?([hw]|size|[mp][trblxyse]?|m(in|ax)|text|opacity|animate|rotate|scale|translate|transition|duration|ease|shrink|grow|flex|self|inline|block|hidden|absolute|relative|top|right|bottom|left|start|end|inset|z|cursor|pointer|rounded|border|bg|align|transform|origin)(-[^:]*)?$/;

/** A width of the provider's, multiplied into units of the contract's grid. */
function onGrid(width: unknown, factor: number): number | undefined {
  const number = typeof width === "string" ? Number(width.replace(/px$/, "")) : width;
  if (typeof number !== "number" || !Number.isFinite(number)) return undefined;
  return Number((number * factor).toFixed(3));
}

/** Whether `className` names one of these, as a string or as a member of a style object. */
function hasClassOf(tag: TagEditor, names: ReadonlySet<string>): boolean {
  return tag.classes().some((text) => text.split(/[^\w-]+/).some((name) => names.has(name)));
}

function isFilled(tag: TagEditor): boolean {
  return (
    (tag.has("fill") && !/^(none|transparent)$/.test(String(tag.literal("fill")))) ||
    tag.classes().some((name) => /(^|:)!?fill-(?!none|transparent)/.test(name)) ||
    (tag.styleKeys()?.includes("fill") ?? false)
  );
}

/** For another picture, a fill that closed the outline becomes the filled variant. */
function translateNear(tag: TagEditor): void {
  if (isFilled(tag)) {
    const isAlways =
      typeof tag.literal("fill") === "string" ||
      (typeof tag.literal("className") === "string" && tag.classes().some((c) => /^fill-/.test(c)));
    if (isAlways && tag.choice.hasFilled) tag.added.variant = "filled";
    else tag.leave(`"${tag.choice.name}" could not be filled as it is.`);
    tag.needsTag ??= "fill";
  } else {
    tag.drop("fill");
  }
  tag.rename("stroke", "color");
  tag.drop("absoluteStrokeWidth");
}

/** What `absoluteStrokeWidth` multiplies widths by. Gives nothing if only run time knows. */
function absoluteFactor(tag: TagEditor, glyph: Glyph, stroke: Stroke): number | undefined {
  if (!tag.has("absoluteStrokeWidth")) return 1;
  const isAbsolute = tag.literal("absoluteStrokeWidth");
  const size = Number(tag.has("size") ? tag.literal("size") : glyph.size);
  if (isAbsolute === undefined || (isAbsolute && !size)) return undefined;
  tag.drop("absoluteStrokeWidth");
  return isAbsolute ? stroke.grid / size : 1;
}

function translateWidthProp(tag: TagEditor, glyph: Glyph, stroke: Stroke): void {
  const absolute = absoluteFactor(tag, glyph, stroke);
  if (absolute === undefined) return tag.useComponent();
  const factor = (absolute * gridOf(tag.choice.canvas)) / stroke.grid;
  if (tag.has("strokeWidth")) {
    const isScaled = factor === 1 || tag.mapLiterals("strokeWidth", (it) => onGrid(it, factor));
    if (!isScaled) tag.useComponent();
  } else if (absolute !== 1 || (tag.choice.strokeWidth ?? stroke.width) !== stroke.width) {
    tag.added.strokeWidth = onGrid(stroke.width, factor);
  }
}

/** Fitted lines have a width of their own, which no CSS on the `<svg>` reaches. */
function translateFittedWidth(
  tag: TagEditor,
  glyph: Glyph,
  stroke: Stroke,
  own: WidthClasses,
): void {
  const classes = tag
    .classes()
    .flatMap((name) => WIDTH_CLASS.exec(name)?.slice(1, 4).join("\0") ?? []);
  const [variants, ...widths] = classes[0]?.split("\0") ?? [];
  const isAlways = classes.length === 1 && !variants && tag.literal("className") !== undefined;
  const isStyled = tag.styleKeys()?.includes("strokeWidth") || hasClassOf(tag, own);
  if (isStyled || (classes.length > 0 && !isAlways)) {
    return tag.leave("CSS sets the width of its lines. Use the strokeWidth prop instead.");
  }
  if (!isAlways) return translateWidthProp(tag, glyph, stroke);
  // The class no longer reaches the lines, so the prop says what it said.
  tag.drop("strokeWidth", "absoluteStrokeWidth");
  tag.added.strokeWidth = onGrid(widths.join(""), gridOf(tag.choice.canvas) / stroke.grid);
  tag.needsTag ??= "className";
}

function refuseChildClasses(tag: TagEditor): void {
  if (!tag.classes().some((name) => CHILD_CLASS.test(name))) return;
  tag.leave("A class selects its shapes, which the contract draws with other elements.");
}

/** Translates the paint of a glyph that is drawn in lines, which inherit it from the `<svg>`. */
function translateLines(tag: TagEditor, glyph: Glyph, stroke: Stroke, own: WidthClasses): void {
  if (isNative(glyph, tag.choice)) return translateWidthProp(tag, glyph, stroke);
  tag.refuse("strokeDasharray", "strokeDashoffset", "vectorEffect", "viewBox");
  if (tag.choice.likeness === "near") return translateNear(tag);
  for (const name of ["strokeLinecap", "strokeLinejoin"]) {
    if (tag.literal(name) !== "round") tag.refuse(name);
  }
  refuseChildClasses(tag);
  translateFittedWidth(tag, glyph, stroke, own);
  // On a canvas of lines, they inherit the rest of their paint as it is.
  if (tag.choice.canvas?.stroke?.width) return;

  if (tag.literal("fill") === "none") tag.drop("fill");
  const keys = tag.styleKeys();
  const mayBePainted =
    tag.has("fill") ||
    tag.has("css") ||
    !keys ||
    keys.some((key) => key === "fill" || key === "stroke") ||
    (tag.has("className") && typeof tag.literal("className") !== "string") ||
    tag.classes().some((name) => !UNPAINTED_CLASS.test(name));
  if (mayBePainted) tag.added.inheritPaint = true;
}

/** Translates the paint of a glyph that is drawn in filled shapes. */
function translateShapes(tag: TagEditor, glyph: Glyph): void {
  const { canvas } = tag.choice;
  const { hasOwnFill, isFixed, title } = glyph.provider;
  const isFitted = !isNative(glyph, tag.choice);
  if (isFitted) {
    tag.refuse("viewBox");
    // An outline's width would be in the provider's units.
    if (tag.literal("stroke") !== "none" && !isFixed) tag.refuse("stroke");
    if (glyph.canvas.stroke) tag.refuse("strokeWidth");
  }
  if (!canvas && !isFixed) refuseChildClasses(tag);
  if (isFitted && hasOwnFill && tag.classes().some((name) => /(^|:)fill-(?!current$)/.test(name))) {
    tag.leave(`${title} ignores its fill class, and <Icon> would obey it. Remove the class.`);
  }
}

export function translatePaint(tag: TagEditor, glyph: Glyph, own: WidthClasses): void {
  if (glyph.stroke) translateLines(tag, glyph, glyph.stroke, own);
  else translateShapes(tag, glyph);
}
