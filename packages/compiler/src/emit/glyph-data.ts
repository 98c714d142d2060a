import type { CompiledIcon } from "../model/contract.js";
import type { Shape } from "@icon-contract/svg/drawing";

/** An SVG element with React's prop names. A string is short for a `<path>` with that `d`. */
export type GlyphShape =
  string | [tag: string, props: Record<string, string>, ...children: GlyphShape[]];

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

/** An icon's drawings as the run time takes them: the regular one, then any filled one. */
export function toGlyph({ regular, filled }: CompiledIcon): GlyphShape[][] {
  const shapes = regular.drawing.shapes.map(toGlyphShape);
  return filled ? [shapes, filled.drawing.shapes.map(toGlyphShape)] : [shapes];
}

/** The same, written as a JavaScript expression. */
export function glyphData(icon: CompiledIcon): string {
  return JSON.stringify(toGlyph(icon));
}
