import { GRID, ID_MARK, type Shape } from "../drawing.js";
import { boxOutline } from "../flatten/outline.js";
import { matrixOf } from "../geometry/bounds.js";
import { formatNumber } from "../values/length.js";
import { applyMatrix, IDENTITY, invert, type Matrix } from "../values/matrix.js";
import { boxAttributes, type Box } from "../values/viewport.js";

const element = (tag: string, attributes: Shape["attributes"], ...children: Shape[]): Shape => ({
  tag,
  attributes,
  children,
});

/** The icon's square in a user space. Under a filter, paint from round about can reach it too. */
function tileIn(matrix: Matrix, isFiltered: boolean): Box {
  const ends = isFiltered ? [-GRID / 2, 1.5 * GRID] : [0, GRID];
  const corners = ends.flatMap((x) => ends.map((y) => applyMatrix(invert(matrix), [x, y])));
  const [xs, ys] = [corners.map(([x]) => x), corners.map(([, y]) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  const round = (value: number): number => Number(formatNumber(value));
  const [width, height] = [Math.max(...xs) - x, Math.max(...ys) - y];
  return { x: round(x), y: round(y), width: round(width), height: round(height) };
}

/**
 * Turns blend modes into filters. `mix-blend-mode` exists only in CSS, which a strict Content
 * Security Policy blocks, and it would blend with the page. A filter has one input, so the layer
 * is drawn beside what lies under it, and the filter moves it back and blends the two.
 */
export function blendWithFilters(shapes: Shape[]): Shape[] {
  const [head, ...rest] = shapes;
  const definitions = head?.tag === "defs" ? [...head.children] : [];
  const urls = new Map<string, string>();

  function define(shape: Shape): string {
    const key = JSON.stringify(shape);
    const id = `${ID_MARK}${definitions.length}`;
    if (!urls.has(key)) definitions.push({ ...shape, attributes: { id, ...shape.attributes } });
    const url = urls.get(key) ?? `url(#${id})`;
    urls.set(key, url);
    return url;
  }

  function blend(backdrop: Shape[], layer: Shape, mode: string, tile: Box): Shape {
    const edge = element("path", { d: boxOutline(tile) });
    const clipped = { "clip-path": define(element("clipPath", {}, edge)) };
    const shift = formatNumber(tile.width);
    const filter = element(
      "filter",
      {
        ...boxAttributes({ ...tile, width: 2 * tile.width }),
        filterUnits: "userSpaceOnUse",
        "color-interpolation-filters": "sRGB",
      },
      element("feOffset", { dx: `-${shift}` }),
      element("feBlend", { in2: "SourceGraphic", mode, ...boxAttributes(tile) }),
    );
    return element(
      "g",
      { filter: define(filter) },
      // A mask above may be sized by the bounding box, which has to hold the layer's own place.
      element("path", { ...edge.attributes, fill: "none" }),
      element("g", clipped, ...backdrop),
      element("g", { transform: `matrix(1 0 0 1 ${shift} 0)`, ...clipped }, layer),
    );
  }

  function convert(layers: Shape[], matrix: Matrix, isFiltered: boolean): Shape[] {
    let drawn: Shape[] = [];
    for (const shape of layers) {
      const { "mix-blend-mode": mode, ...attributes } = shape.attributes;
      const inner = isFiltered || "filter" in attributes;
      const children = convert(shape.children, matrixOf(shape, matrix), inner);
      const layer = { ...shape, attributes, children };
      if (mode === undefined || drawn.length === 0) drawn.push(layer);
      else drawn = [blend(drawn, layer, mode, tileIn(matrix, isFiltered))];
    }
    return drawn;
  }

  const drawn = convert(head?.tag === "defs" ? rest : shapes, IDENTITY, false);
  return definitions.length === 0 ? drawn : [element("defs", {}, ...definitions), ...drawn];
}
