import { isDeepStrictEqual } from "node:util";
import { artworkOf } from "../artwork/pick-drawing.js";
import type { CompiledArtwork, CompiledIcon } from "../model/contract.js";
import type { Shape } from "@icon-contract/svg/drawing";

/** An SVG element with React's prop names. A string is short for a `<path>` with that `d`. */
export type GlyphShape =
  string | [tag: string, props: Record<string, string>, ...children: GlyphShape[]];

export type GlyphDrawing = GlyphShape[];

/** `true` stands for the icon's own drawing of that variant, and `null` for none at this size. */
type SizedDrawing = GlyphDrawing | true | null;
type SizedDrawings = [regular: SizedDrawing, filled?: SizedDrawing];

/** The default export of a glyph module. Without sizes it ends at its last drawing. */
export type Glyph = [
  regular: GlyphDrawing,
  filled?: GlyphDrawing | null,
  sizes?: Record<string, SizedDrawings>,
];

/** React's name for an SVG attribute. */
export function propName(attribute: string): string {
  if (attribute === "class") return "className";
  // React 18 does not know `maskType` and would write it as it stands; both pass this spelling on.
  if (attribute === "mask-type") return attribute;
  if (/^(data|aria)-/.test(attribute)) return attribute;
  return attribute.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

function toGlyphShape({ tag, attributes, children }: Shape): GlyphShape {
  const entries = Object.entries(attributes);
  if (tag === "path" && attributes.d && entries.length === 1) return attributes.d;
  const props = Object.fromEntries(entries.map(([name, value]) => [propName(name), value]));
  return [tag, props, ...children.map(toGlyphShape)];
}

function toDrawing({ drawing }: CompiledArtwork): GlyphDrawing {
  return drawing.shapes.map(toGlyphShape);
}

function toSizedDrawing(artwork?: CompiledArtwork, own?: CompiledArtwork): SizedDrawing {
  if (!artwork) return null;
  return isDeepStrictEqual(artwork.drawing.shapes, own?.drawing.shapes) || toDrawing(artwork);
}

/** An icon's drawings as the run time takes them. */
export function toGlyph({ regular, filled, sizes = {} }: CompiledIcon): Glyph {
  const sized = Object.entries(sizes).map(([pixels, artwork]): [string, SizedDrawings] => {
    const first = toSizedDrawing(artwork.regular, regular);
    return [pixels, artwork.filled ? [first, toSizedDrawing(artwork.filled, filled)] : [first]];
  });
  if (sized.length > 0) {
    return [toDrawing(regular), filled ? toDrawing(filled) : null, Object.fromEntries(sized)];
  }
  return filled ? [toDrawing(regular), toDrawing(filled)] : [toDrawing(regular)];
}

/** The outermost shapes of all of an icon's drawings. */
export function allShapes(icon: CompiledIcon): GlyphShape[] {
  return artworkOf(icon).flatMap(toDrawing);
}

/** The glyph, written as a JavaScript expression. */
export function glyphData(icon: CompiledIcon): string {
  return JSON.stringify(toGlyph(icon));
}
