import type { CompiledIcon } from "../contract.js";
import type { Shape } from "../drawing.js";

/** An SVG element with React's prop names. A string is short for a `<path>` with that `d`. */
type GlyphShape = string | [tag: string, props: Record<string, string>, ...children: GlyphShape[]];

function propName(attribute: string): string {
  if (attribute === "class") return "className";
  // React 18 does not know `maskType` and would write it as it stands; both pass this spelling on.
  if (attribute === "mask-type") return attribute;
  return attribute.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

function toGlyphShape({ tag, attributes, children }: Shape): GlyphShape {
  const entries = Object.entries(attributes);
  if (tag === "path" && attributes.d && entries.length === 1) return attributes.d;
  const props = Object.fromEntries(entries.map(([name, value]) => [propName(name), value]));
  return [tag, props, ...children.map(toGlyphShape)];
}

/** An icon's drawings as the run time takes them, written as a JavaScript expression. */
export function glyphData({ regular, filled }: CompiledIcon): string {
  const shapes = regular.drawing.shapes.map(toGlyphShape);
  const glyph = filled ? [shapes, filled.drawing.shapes.map(toGlyphShape)] : [shapes];
  return JSON.stringify(glyph);
}
