const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const DIMENSION = new RegExp(`^(${NUMBER})([a-z]*|%)$`, "i");
const PIXELS = new Map(
  Object.entries({ "": 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 96 / 72, pc: 16 }),
);

export function parseDimension(text: string): { value: number; unit: string } | undefined {
  const match = DIMENSION.exec(text);
  const value = Number(match?.[1]);
  return Math.abs(value) < 1e12 ? { value, unit: (match?.[2] ?? "").toLowerCase() } : undefined;
}

export function parseNumber(text: string): number | undefined {
  const dimension = parseDimension(text);
  return dimension?.unit === "" ? dimension.value : undefined;
}

/** In user units. Undefined for font-relative units, and for percentages without `whole`. */
export function parseLength(text: string, whole?: number): number | undefined {
  const dimension = parseDimension(text);
  if (!dimension) return undefined;
  if (dimension.unit === "%") return whole === undefined ? whole : (dimension.value * whole) / 100;
  const factor = PIXELS.get(dimension.unit);
  return factor === undefined ? undefined : dimension.value * factor;
}

/** Splits a list that, as SVG allows, may have nothing between its numbers: `1-2.5.5`. */
export function splitList(text: string): string[] {
  return text.match(new RegExp(`${NUMBER}[a-z%]*|[^\\s,]+`, "gi")) ?? [];
}

export function parseNumbers(text: string): number[] | undefined {
  const numbers = splitList(text).map(parseNumber);
  return numbers.every((number) => number !== undefined) ? numbers : undefined;
}

export function formatNumber(value: number, digits = 6): string {
  const rounded = Math.abs(value) < 1e-9 ? 0 : Number(value.toPrecision(digits));
  return String(rounded).replace(/^(-?)0\./, "$1.");
}
