import type { Glyph } from "@icon-contract/providers/provider";
import type { TagEditor } from "./tag-editor.js";

/** The side of the square that every glyph of a contract is drawn on. */
const GRID = 20;

const WIDTH_CLASS = /^(.*:)?!?stroke-(?:(\d+(?:\.\d+)?)|\[(\d*\.?\d+)(?:px)?\])!?$/;
// Tailwind's common utilities, none of which paints. Any other class might.
const UNPAINTED_CLASS =
  /(^|:)!?-?([hw]|size|[mp][trblxyse]?|m(in|ax)|text|opacity|animate|rotate|scale|translate|transition|duration|ease|shrink|grow|flex|self|inline|block|hidden|absolute|relative|top|right|bottom|left|start|end|inset|z|cursor|pointer|rounded|border|bg|align|transform|origin)(-[^:]*)?$/;

/** A width of the provider's, in units of the contract's grid. */
function onGrid(width: unknown, { grid }: { grid: number }): number | undefined {
  const number = typeof width === "string" ? Number(width.replace(/px$/, "")) : width;
  if (typeof number !== "number" || !Number.isFinite(number)) return undefined;
  return Number(((number * GRID) / grid).toFixed(3));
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

function translateWidth(tag: TagEditor, glyph: Glyph, stroke: NonNullable<Glyph["stroke"]>): void {
  const classes = tag
    .classes()
    .flatMap((name) => WIDTH_CLASS.exec(name)?.slice(1, 4).join("\0") ?? []);
  const [variants, ...widths] = classes[0]?.split("\0") ?? [];
  const isAlways = classes.length === 1 && !variants && tag.literal("className") !== undefined;
  if (tag.styleKeys()?.includes("strokeWidth") || (classes.length > 0 && !isAlways)) {
    return tag.leave("CSS sets the width of its lines. Use the strokeWidth prop instead.");
  }

  let factor = 1;
  if (tag.has("absoluteStrokeWidth")) {
    const isAbsolute = tag.literal("absoluteStrokeWidth");
    const size = Number(tag.has("size") ? tag.literal("size") : glyph.size);
    if (isAbsolute === undefined || (isAbsolute && !size)) return tag.useComponent();
    if (isAbsolute) factor = stroke.grid / size;
    tag.drop("absoluteStrokeWidth");
  }
  const scale = (width: unknown): number | undefined =>
    onGrid(width, { grid: stroke.grid / factor });

  if (isAlways) {
    // The class no longer reaches the lines, so the prop says what it said.
    tag.drop("strokeWidth");
    tag.added.strokeWidth = onGrid(widths.join(""), stroke);
    tag.needsTag ??= "className";
  } else if (tag.has("strokeWidth")) {
    if (!tag.mapLiterals("strokeWidth", scale)) tag.useComponent();
  } else if (factor !== 1 || (tag.choice.strokeWidth ?? stroke.width) !== stroke.width) {
    tag.added.strokeWidth = scale(stroke.width);
  }
}

/** Translates the paint of a glyph that is drawn in lines, which inherit it from the `<svg>`. */
export function translateLines(
  tag: TagEditor,
  glyph: Glyph,
  { colorIsStroke }: { colorIsStroke: boolean },
): void {
  tag.refuse("strokeDasharray", "strokeDashoffset", "vectorEffect", "viewBox");
  if (tag.choice.likeness === "near" || !glyph.stroke) return translateNear(tag);
  for (const name of ["strokeLinecap", "strokeLinejoin"]) {
    if (tag.literal(name) !== "round") tag.refuse(name);
  }
  translateWidth(tag, glyph, glyph.stroke);

  // A class on the <svg> would beat the `color` attribute, but never beat the provider's colour.
  if (colorIsStroke && !tag.has("stroke")) tag.rename("color", "stroke");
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
export function translateShapes(tag: TagEditor, { colorIsFill }: { colorIsFill: boolean }): void {
  tag.refuse("viewBox");
  // An outline's width would be in the provider's units.
  if (tag.literal("stroke") !== "none") tag.refuse("stroke");
  if (colorIsFill && !tag.has("fill") && !tag.isRough) tag.rename("color", "fill");
}
