import { canvasPaint, type Canvas } from "@icon-contract/svg/canvas";
import type { Contract } from "../model/contract.js";
import { dataModule } from "./data-module.js";
import { propName } from "./glyph-data.js";
import type { OutputFiles } from "./output-files.js";

function declarations(hasCanvas: boolean): string {
  const props = hasCanvas ? '{ children?: import("react").ReactNode }' : "Record<never, never>";
  return `import type { CanvasData } from "../src/glyphs/canvas-data.js";
export const canvas: CanvasData | undefined;
export const hasSizes: boolean;
export type CanvasProps = ${props};
`;
}

function classes(own: string, more: string | undefined): string {
  return more ? `${own} ${more}` : own;
}

function canvasData(canvas: Canvas): object {
  const { grid, size, baseline, align } = canvas;
  const paint = canvasPaint(canvas);
  const attributes = Object.entries({ ...paint, ...canvas.attributes });
  // The stylesheets of all the contracts on a page see every icon, and tell them apart by this.
  attributes.push(["data-icon-canvas", String(grid)]);
  return {
    grid,
    size,
    baseline,
    align,
    strokes: paint.fill === "none" && paint.stroke !== undefined,
    props: Object.fromEntries(attributes.map(([name, value]) => [propName(name), value])),
    className: classes("ic-icon", canvas.className),
    regularClass: classes("ic-regular", canvas.variantClasses?.regular),
    filledClass: classes("ic-filled", canvas.variantClasses?.filled),
  };
}

/**
 * Tells the run time how the contract is drawn. Bundlers drop the code for a feature that it does
 * not use. With neither feature, the run time's own default of this module stands.
 */
export function canvasModule({ canvas, icons }: Contract): OutputFiles {
  const hasSizes = icons.some(({ sizes = {} }) => Object.keys(sizes).length > 0);
  if (!canvas && !hasSizes) return [];
  return dataModule(
    "generated/canvas",
    { canvas: canvas ? JSON.stringify(canvasData(canvas)) : "undefined", hasSizes: `${hasSizes}` },
    declarations(canvas !== undefined),
  );
}
