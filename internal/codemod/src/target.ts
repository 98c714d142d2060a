import type { Replacement } from "@icon-contract/providers/match-glyph";
import type { Glyph, Variant } from "@icon-contract/providers/provider";
import { canvasPaint, type Canvas } from "@icon-contract/svg/canvas";

/** `code` is written as it stands. */
export type PropValue = string | number | boolean | { code: string };

/** Props in the order in which they are written. An undefined one is left out. */
export type Props = Record<string, PropValue | undefined>;

/** What one use of a provider shows: a glyph, and the other that it may switch to. */
export interface Picture {
  glyph: Glyph;
  active?: Glyph | undefined;
}

/** The icon that draws a picture. */
export interface Choice extends Replacement {
  /** The variant for the picture's active glyph. */
  whenActive?: Variant;
}

/**
 * Chooses among each glyph's replacements. Only a true pair, or one glyph twice, behaves the same
 * afterwards; `approximate` settles for the picture at rest.
 */
export function chooseFor(
  { glyph, active }: Picture,
  replacementsFor: (glyph: Glyph) => readonly Replacement[],
  approximate: boolean,
): Choice | undefined {
  const resting = replacementsFor(glyph);
  if (!active) return resting[0];
  const twins = replacementsFor(active);
  const pairs = resting.flatMap((rest): Choice[] =>
    twins.filter(({ name }) => name === rest.name).map((t) => ({ ...rest, whenActive: t.variant })),
  );
  const exact = pairs.find(
    ({ variant, whenActive }) => variant === whenActive || variant === "regular",
  );
  return exact ?? (approximate ? (pairs[0] ?? resting[0]) : undefined);
}

/** Whether the glyph was drawn for this `<svg>`, so that all which reached it still does. */
export function isDrawnFor(glyph: Glyph, canvas: Canvas | undefined): boolean {
  const [ours, theirs] = [canvas, glyph.canvas].map((it) => JSON.stringify(canvasPaint(it)));
  return canvas?.grid === glyph.canvas.grid && !glyph.hasOwnBox && ours === theirs;
}

/** The same for a name that draws the glyph. */
export function isNative(glyph: Glyph, { canvas, likeness, strokeWidth }: Replacement): boolean {
  return likeness === "same" && strokeWidth === undefined && isDrawnFor(glyph, canvas);
}

/** The `vertical-align` that a glyph needs, where only it or only the canvas has one. */
export function alignmentFor(glyph: Glyph, canvas: Canvas | undefined): string | undefined {
  return glyph.canvas.align === canvas?.align ? undefined : (glyph.canvas.align ?? "baseline");
}

/** The props that make `<Icon>` look like the glyph without props. */
export function propsFor(glyph: Glyph, replacement: Replacement): Props {
  const { name, variant, mirrors, likeness, canvas } = replacement;
  const choosesDrawing = likeness === "same" && glyph.drawnFor !== undefined;
  const isDefault = glyph.size === canvas?.size && !(choosesDrawing && glyph.size !== "auto");
  return {
    name,
    size: isDefault ? undefined : (glyph.size ?? "1em"),
    opticalSize:
      choosesDrawing && glyph.size === "auto" && replacement.hasSizes ? glyph.drawnFor : undefined,
    variant: variant === "regular" ? undefined : variant,
    mirror: mirrors && likeness !== "near" && !glyph.provider.direction ? false : undefined,
  };
}

function written(props: Props): [string, PropValue][] {
  return Object.entries(props).flatMap(([name, value]): [string, PropValue][] =>
    value === undefined ? [] : [[name, value]],
  );
}

function expressionOf(value: PropValue, quote: string): string {
  if (typeof value === "object") return value.code;
  return typeof value === "string" ? quote + value + quote : String(value);
}

export function attributeOf(name: string, value: PropValue, quote: string): string {
  if (value === true) return name;
  const text = expressionOf(value, quote);
  return typeof value === "string" ? `${name}=${text}` : `${name}={${text}}`;
}

/** The props as JSX attributes, each with `gap` before it. */
export function attributesOf(props: Props, quote = '"', gap = " "): string {
  return written(props)
    .map(([name, value]) => gap + attributeOf(name, value, quote))
    .join("");
}

/** The same as the members of an object literal. */
export function propertiesOf(props: Props, quote: string): string {
  return written(props)
    .map(([name, value]) => {
      const key = name.includes("-") ? quote + name + quote : name;
      return `${key}: ${expressionOf(value, quote)}`;
    })
    .join(", ");
}
