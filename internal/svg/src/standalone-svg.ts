import { canvasAttributes, gridOf, type Canvas } from "./canvas.js";
import type { Drawing } from "./drawing.js";
import { serializeShapes } from "./serialize-shapes.js";

export interface StandaloneOptions {
  /** In pixels. Left out, it is the canvas's default size, or else its grid. */
  size?: number | undefined;
  /** What `currentColor` stands for. */
  color?: string | undefined;
  /** Has to be unique where several drawings share a page. */
  idPrefix?: string | undefined;
}

/** A drawing as an `<svg>` element that needs nothing round it. */
export function standaloneSvg(
  { shapes }: Drawing,
  canvas: Canvas | undefined,
  { size, color, idPrefix = "i" }: StandaloneOptions = {},
): string {
  const side = String(size ?? (typeof canvas?.size === "number" ? canvas.size : gridOf(canvas)));
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width: side,
    height: side,
    ...canvasAttributes(canvas),
    ...(color !== undefined && { color }),
  };
  return serializeShapes([{ tag: "svg", attributes, children: shapes }], idPrefix);
}
