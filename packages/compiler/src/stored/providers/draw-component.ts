import { createRequire } from "node:module";
import { join } from "node:path";
import type { Glyph } from "@icon-contract/providers/provider";
import type { Canvas } from "@icon-contract/svg/canvas";
import type { Drawing } from "@icon-contract/svg/drawing";
import { fitDrawing } from "@icon-contract/svg/fit-drawing";
import type { ElementType } from "react";
import { drawMarkup } from "../../artwork/draw-markup.js";
import { renderComponent } from "../../artwork/render-component.js";
import { isComponent } from "../../modules/is-component.js";
import type { PictureArtwork } from "./offered-set.js";

export interface ComponentSubject {
  component: ElementType;
  glyph: Glyph;
  /** All that its module exports. */
  exports: Record<string, unknown>;
  /** The canvas to draw it on. */
  canvas: Canvas;
  root: string;
}

const GRID = /viewBox="0 0 (\d+) \1"/;

function drawingOf(markup: string, { glyph, canvas }: ComponentSubject): Drawing {
  // Artwork keeps its own elements and numbers only on the canvas that it was drawn for.
  const own = { ...glyph.canvas, grid: Number(GRID.exec(markup)?.[1] ?? glyph.canvas.grid) };
  const { drawing } = drawMarkup(markup, own, { package: glyph.provider.packages[0] });
  return fitDrawing(drawing, own, canvas);
}

/** Whether the provider flips the glyph, which shows only in what a right-to-left page gets. */
function flips({ component, glyph, exports, root }: ComponentSubject, markup: string): boolean {
  const { direction } = glyph.provider;
  const context = direction && exports[direction.exportName];
  if (!direction || !isComponent(context)) return false;
  const react: typeof import("react") = createRequire(join(root, "index.js"))("react");
  const props = { value: direction.value, children: react.createElement(component) };
  return renderComponent(root, context, props) !== markup;
}

/** The drawings for the sizes at which the provider has one of its own, if there are several. */
function sizesOf(subject: ComponentSubject): Record<string, Drawing> | undefined {
  const sizes = (subject.glyph.provider.drawnSizes ?? []).flatMap((size): [number, Drawing][] => {
    const markup = renderComponent(subject.root, subject.component, { size });
    const isDrawnFor = new RegExp(`viewBox="0 0 \\d+ ${size}"`).test(markup);
    return isDrawnFor ? [[size, drawingOf(markup, subject)]] : [];
  });
  return sizes.length > 1 ? Object.fromEntries(sizes) : undefined;
}

/** All of a component's drawings, or only the one that `props` choose. */
export function drawComponent(subject: ComponentSubject, props?: object): PictureArtwork {
  const { component, glyph, root } = subject;
  const markup = renderComponent(root, component, props);
  const regular = drawingOf(markup, subject);
  if (props) return { regular };
  const { drawingProp } = glyph.provider;
  const filled = drawingProp && { [drawingProp.name]: drawingProp.filled };
  return {
    regular,
    filled: filled && drawingOf(renderComponent(root, component, filled), subject),
    sizes: sizesOf(subject),
    mirror: flips(subject, markup),
  };
}
