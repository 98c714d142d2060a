import { formatNumber, parseDimension, parseLength, parseNumber, splitList } from "./length.js";

export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export type Point = readonly [x: number, y: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** The transform that applies `inner` first. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d, e, f] = outer;
  const [g, h, i, j, k, l] = inner;
  return [
    a * g + c * h,
    b * g + d * h,
    a * i + c * j,
    b * i + d * j,
    a * k + c * l + e,
    b * k + d * l + f,
  ];
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const det = a * d - b * c;
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}

export function applyMatrix([a, b, c, d, e, f]: Matrix, [x, y]: Point): Point {
  return [a * x + c * y + e, b * x + d * y + f];
}

export function translation(x: number, y: number): Matrix {
  return [1, 0, 0, 1, x, y];
}

export function isIdentity(matrix: Matrix): boolean {
  return IDENTITY.every((value, index) => Math.abs((matrix[index] ?? 0) - value) < 1e-9);
}

/** Only moves and scales, so bounding boxes keep their corners. */
export function isUpright([a, b, c, d]: Matrix): boolean {
  return a > 0 && d > 0 && Math.abs(b) + Math.abs(c) < 1e-9 * a;
}

/** Keeps circles round, so a stroke keeps one width. Editors' rounding is allowed for. */
export function isUniform([a, b, c, d]: Matrix): boolean {
  const skew = Math.min(Math.hypot(a - d, b + c), Math.hypot(a + d, b - c));
  return skew <= 0.002 * Math.hypot(a, b);
}

export function scaleOf([a, b, c, d]: Matrix): number {
  return Math.sqrt(Math.abs(a * d - b * c));
}

/** The attribute to spread on a shape: none for the identity. */
export function transformAttribute(matrix: Matrix, name = "transform"): Record<string, string> {
  if (isIdentity(matrix)) return {};
  return { [name]: `matrix(${matrix.map((value) => formatNumber(value, 7)).join(" ")})` };
}

const DEGREES = new Map(
  Object.entries({ "": 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }),
);

export function parseRadians(text: string): number {
  const angle = parseDimension(text);
  return ((angle?.value ?? NaN) * (DEGREES.get(angle?.unit ?? "") ?? NaN) * Math.PI) / 180;
}

function parseFunction(name: string, values: string[]): Matrix | undefined {
  const number = (at: number): number => parseNumber(values[at] ?? "") ?? NaN;
  const length = (at: number): number => parseLength(values[at] ?? "0") ?? NaN;
  const angle = parseRadians(values[0] ?? "");
  switch (`${name}/${values.length}`) {
    case "matrix/6":
      return [number(0), number(1), number(2), number(3), number(4), number(5)];
    case "translate/1":
    case "translate/2":
    case "translatex/1":
      return translation(length(0), length(1));
    case "translatey/1":
      return translation(0, length(0));
    case "scale/1":
    case "scale/2":
      return [number(0), 0, 0, number(values.length - 1), 0, 0];
    case "scalex/1":
      return [number(0), 0, 0, 1, 0, 0];
    case "scaley/1":
      return [1, 0, 0, number(0), 0, 0];
    case "rotate/1":
    case "rotate/3": {
      const [cos, sin, x, y] = [Math.cos(angle), Math.sin(angle), length(1), length(2)];
      return multiply([cos, sin, -sin, cos, x, y], translation(-x, -y));
    }
    case "skewx/1":
      return [1, 0, Math.tan(angle), 1, 0, 0];
    case "skewy/1":
      return [1, Math.tan(angle), 0, 1, 0, 0];
    default:
      return undefined;
  }
}

/** Reads a two-dimensional transform list in the syntax of SVG or of CSS. */
export function parseTransform(text: string): Matrix | undefined {
  if (/^(none)?$/i.test(text)) return IDENTITY;
  let matrix = IDENTITY;
  let read = 0;
  for (const [all, name = "", values = ""] of text.matchAll(/([a-z]+)\s*\(([^()]*)\)[\s,]*/giy)) {
    const next = parseFunction(name.toLowerCase(), splitList(values));
    if (!next) return undefined;
    matrix = multiply(matrix, next);
    read += all.length;
  }
  return read === text.length && matrix.every(Number.isFinite) ? matrix : undefined;
}
