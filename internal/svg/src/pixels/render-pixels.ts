import { Resvg } from "@resvg/resvg-js";
import { GRID, type Shape } from "../drawing.js";
import { serializeShapes } from "../serialize-shapes.js";
import { SvgError } from "../svg-error.js";
import { renderApart, RESVG_OPTIONS, type Rendering } from "./renderer-process.js";

/** The side of every rendering, in pixels. */
export const SIDE = 240;

/** Unlike black, this shows up any shape that follows `currentColor` when it should not. */
export const TEXT_COLOR = "#c2187a";

// resvg can abort its process, or run for minutes, on art that needs layers or dashes. Plain
// shapes, which is most icons, are spared the cost of a second process.
const NEEDS_ISOLATION =
  / (clip-path|mask|opacity|stroke-dasharray)="|<(pattern|symbol|marker)\b|.<svg\b/;

// resvg's memory, half a megabyte for each rendering, is freed only when the event loop turns.
const MAX_RENDERINGS_IN_ONE_TURN = 400;
let renderingsInThisTurn = 0;

function render(svg: string): Rendering {
  if (NEEDS_ISOLATION.test(svg) || renderingsInThisTurn >= MAX_RENDERINGS_IN_ONE_TURN) {
    return renderApart(svg);
  }
  if (renderingsInThisTurn++ === 0) setImmediate(() => (renderingsInThisTurn = 0)).unref();
  try {
    return { pixels: new Resvg(svg, RESVG_OPTIONS).render().pixels };
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}

/** The premultiplied RGBA pixels of an `<svg>` with these attributes and children. */
export function renderPixels(attributes: Record<string, string>, children: Shape[]): Uint8Array {
  const size = { xmlns: "http://www.w3.org/2000/svg", width: `${SIDE}`, height: `${SIDE}` };
  const root = { tag: "svg", attributes: { ...attributes, ...size }, children };
  const rendering = render(serializeShapes([root], "i"));
  if ("pixels" in rendering) return rendering.pixels;
  throw new SvgError({
    message: `The drawing could not be rendered to check it: ${rendering.failure}. Remove heavy effects and anything far outside the artboard.`,
  });
}

/** Shapes as `<Icon>` shows them in text of the given colour. */
export function renderShapes(shapes: Shape[], color: string): Uint8Array {
  return renderPixels({ viewBox: `0 0 ${GRID} ${GRID}`, fill: "currentColor", color }, shapes);
}
