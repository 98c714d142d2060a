import svgpath from "svgpath";
import type { Shape } from "../drawing.js";
import { transformOutline } from "../geometry/transform-outline.js";
import { formatNumber, parseNumbers } from "../values/length.js";
import {
  IDENTITY,
  invert,
  isIdentity,
  multiply,
  parseTransform,
  transformAttribute,
  type Matrix,
} from "../values/matrix.js";
import { hasStroke } from "./paint.js";

const DECIMALS = 4;
const LENGTHS = /^(width|height|r[xy]?|stroke-(width|dasharray|dashoffset))$/;
/** These are 0 where a shape leaves them out. */
const POSITIONS: Record<string, string[]> = {
  rect: ["x", "y"],
  circle: ["cx", "cy"],
  ellipse: ["cx", "cy"],
  line: ["x1", "y1", "x2", "y2"],
};

const ownTransform = ({ attributes }: Shape): Matrix =>
  parseTransform(attributes.transform ?? "") ?? IDENTITY;

/** Gradients, masks and filters have units of their own, which only a transform carries along. */
function hasPlainUnits({ tag, attributes, children }: Shape): boolean {
  if (tag === "defs") {
    return children.every((it) => it.tag === "clipPath" && !("clipPathUnits" in it.attributes));
  }
  return !("pathLength" in attributes) && children.every(hasPlainUnits);
}

function moveValue(name: string, value: string, matrix: Matrix): string {
  const [scale, , , , left, top] = matrix;
  if (name === "d") {
    const moved = svgpath(transformOutline(value, matrix)).rel().round(DECIMALS).toString();
    return moved.replace(/(?<!\d)0\./g, ".");
  }
  const numbers = parseNumbers(value);
  const move = (offsetAt: (index: number) => number): string =>
    numbers?.map((number, at) => formatNumber(number * scale + offsetAt(at))).join(" ") ?? value;
  if (name === "points") return move((index) => (index % 2 === 0 ? left : top));
  if (/^c?x[12]?$/.test(name)) return move(() => left);
  if (/^c?y[12]?$/.test(name)) return move(() => top);
  return LENGTHS.test(name) ? move(() => 0) : value;
}

function rewrite(shape: Shape, matrix: Matrix): Shape {
  const origin = (POSITIONS[shape.tag] ?? []).map((name): [string, string] => [name, "0"]);
  const entries = [...origin, ...Object.entries(shape.attributes)];
  const attributes = Object.fromEntries(
    entries.map(([name, value]) => [name, moveValue(name, value, matrix)]),
  );
  if ("transform" in attributes) {
    const moved = [matrix, ownTransform(shape), invert(matrix)].reduce(multiply);
    Object.assign(attributes, transformAttribute(moved));
  }
  return { ...shape, attributes, children: shape.children.map((it) => rewrite(it, matrix)) };
}

function transform(shape: Shape, matrix: Matrix): Shape {
  if (shape.tag === "defs") return shape;
  const whole = multiply(matrix, ownTransform(shape));
  const [scale] = whole;
  // Nine digits name a browser's 32-bit number exactly, so at its own size a drawing is not scaled.
  const numbers = (values: readonly number[]): string =>
    values.map((value) => formatNumber(value, 9)).join(" ");
  const isScale = numbers(whole) === numbers([scale, 0, 0, scale, 0, 0]);
  const text = isScale ? `scale(${numbers([scale])})` : `matrix(${numbers(whole)})`;
  return { ...shape, attributes: { ...shape.attributes, transform: text } };
}

/**
 * Takes shapes with resolved paint to another grid, by a `matrix` that only moves and scales.
 * Filled shapes keep their numbers under a transform. Lines are rewritten, because `strokeWidth`
 * is in the units of the grid.
 */
export function moveShapes(shapes: readonly Shape[], matrix: Matrix): Shape[] {
  if (isIdentity(matrix)) return [...shapes];
  const move = shapes.some(hasStroke) && shapes.every(hasPlainUnits) ? rewrite : transform;
  return shapes.map((shape) => move(shape, matrix));
}
