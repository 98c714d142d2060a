import type { Shape } from "../drawing.js";
import { liesIn, paintBounds } from "../geometry/bounds.js";
import { listVertices } from "../geometry/vertices.js";
import { parseLength } from "../values/length.js";
import {
  applyMatrix,
  invert,
  multiply,
  parseRadians,
  scaleOf,
  translation,
  type Matrix,
  type Point,
} from "../values/matrix.js";
import { parseUrl } from "../values/reference.js";
import { fitViewBox, readViewBox } from "../values/viewport.js";
import type { SourceElement } from "../xml/source-element.js";
import { clipToBox, crop } from "./apply-effects.js";
import { enterDefinition, report, toLength, withContextPaint, type Scope } from "./scope.js";

const MARKED_TAGS = ["path", "line", "polyline", "polygon"];

function drawMarker(
  outer: Scope,
  marker: SourceElement,
  [x, y]: Point,
  angle: number,
  strokeWidth: number,
): Shape[] {
  const scope = enterDefinition(withContextPaint(outer), marker);
  const { attributes } = marker;
  const { width, height } = outer.viewport;
  const length = (name: string, whole: number, initial: number): number =>
    parseLength(attributes.get(name) ?? "", whole) ?? initial;
  const port = {
    x: 0,
    y: 0,
    width: length("markerWidth", width, 3),
    height: length("markerHeight", height, 3),
  };
  const size = attributes.get("markerUnits") === "userSpaceOnUse" ? 1 : strokeWidth;
  if (port.width <= 0 || port.height <= 0 || size <= 0) return [];

  const viewBox = readViewBox(marker, scope.run.problems) ?? port;
  const fit = fitViewBox(viewBox, port, attributes.get("preserveAspectRatio"));
  const [refX, refY] = applyMatrix(fit, [length("refX", width, 0), length("refY", height, 0)]);
  const [cos, sin] = [size * Math.cos(angle), size * Math.sin(angle)];
  const placement: Matrix = [cos, sin, -sin, cos, x, y];
  const matrix = [placement, translation(-refX, -refY)].reduce(multiply, outer.matrix);
  if (scaleOf(matrix) === 0) return [];

  const shapes = scope.run.drawChildren(marker, { ...scope, matrix: multiply(matrix, fit) });
  const needsClip =
    !/^(visible|auto)$/.test(attributes.get("overflow") ?? "") &&
    shapes.some((shape) => [...paintBounds(shape, invert(matrix))].some((b) => !liesIn(b, port)));
  return needsClip ? crop(shapes, clipToBox({ ...scope, matrix }, port)) : shapes;
}

/** A copy of each marker's shapes, such as an arrowhead's, at every place where it is shown. */
export function drawMarkers(element: SourceElement, scope: Scope, outline: string): Shape[] {
  const { style, run } = scope;
  const [start, mid, end] = (["start", "mid", "end"] as const).map((place) => {
    const url = parseUrl(style[`marker-${place}`]);
    const target = url && run.ids.get(url.id);
    // As in browsers, a marker that has been deleted draws nothing.
    return target?.tag === "marker" ? target : undefined;
  });
  if (!(start ?? mid ?? end)) return [];
  // resvg marks every kind of shape, and does not know `auto-start-reverse`, which editors write.
  run.isBeyondRenderer = true;
  if (!MARKED_TAGS.includes(element.tag)) return [];
  if (scope.needsExactBounds) {
    const message = `<${element.tag}> has a marker under an effect that is sized by its bounding box. Convert the stroke to a path.`;
    report(scope, element.line, message);
  }

  const strokeWidth = toLength(scope, element, "stroke-width", style["stroke-width"]);
  return listVertices(outline).flatMap(({ point, angle }, at, { length }) => {
    const marker = at === 0 ? start : at === length - 1 ? end : mid;
    if (!marker) return [];
    const orient = marker.attributes.get("orient") ?? "0";
    const reversal = orient === "auto-start-reverse" && at === 0 ? Math.PI : 0;
    const turn = orient.startsWith("auto") ? angle + reversal : parseRadians(orient) || 0;
    return drawMarker(scope, marker, point, turn, strokeWidth);
  });
}
