import type { Drawing, Shape } from "@icon-contract/svg/drawing";
import { pickDrawing } from "../artwork/pick-drawing.js";
import type { CompiledIcon } from "../model/contract.js";
import type { Variant } from "../model/svg-path.js";

/** What `<Icon>` would take from its props and the text round it. */
export interface ExportStyle {
  /** In pixels. */
  size?: number | undefined;
  /** `#rrggbb` or `rgba(…)`. Left out, the drawings keep `currentColor`. */
  color?: string | undefined;
  variant: Variant;
}

/** Writes the colour in, since design tools and mail programs do not resolve `currentColor`. */
export function painted(markup: string, { color }: ExportStyle): string {
  return color === undefined ? markup : markup.replaceAll("currentColor", color);
}

function withoutClass({ tag, attributes, children }: Shape): Shape {
  const entries = Object.entries(attributes).filter(([name]) => name !== "class");
  return { tag, attributes: Object.fromEntries(entries), children: children.map(withoutClass) };
}

/** The drawing that `<Icon>` would choose, without the class that only our stylesheet knows. */
export function drawingFor(icon: CompiledIcon, { size, variant }: ExportStyle): Drawing {
  const { drawing } = pickDrawing(icon, { size, variant });
  return { ...drawing, shapes: drawing.shapes.map(withoutClass) };
}
