import type { Shape } from "../drawing.js";

export function withoutAttributes(shapes: Shape[], names: readonly string[]): Shape[] {
  return shapes.map(({ tag, attributes, children }) => ({
    tag,
    attributes: Object.fromEntries(
      Object.entries(attributes).filter(([name]) => !names.includes(name)),
    ),
    children: withoutAttributes(children, names),
  }));
}

/**
 * Shapes without their filters and blend modes. resvg leaves out some filtered shapes that browsers
 * draw, and stops on others, so only this form shows it every shape.
 */
export function withoutFilters(shapes: Shape[]): Shape[] {
  return withoutAttributes(shapes, ["filter", "mix-blend-mode"]);
}
