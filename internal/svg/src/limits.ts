import { SvgError } from "./svg-error.js";

/** Far above real icons. docs/svg-artwork.md states the same figures. */
export const LIMITS = {
  bytes: { max: 5_000_000, of: "bytes" },
  depth: { max: 100, of: "levels of nesting" },
  elements: { max: 20_000, of: "elements" },
  attributes: { max: 500, of: "attributes on one element" },
  entities: { max: 1_000_000, of: "characters of entity expansion" },
  css: { max: 500_000, of: "characters of CSS" },
  cssSteps: { max: 5_000_000, of: "steps of applying CSS" },
  styleValue: { max: 5_000, of: "characters in one style value" },
  expandedElements: { max: 20_000, of: "elements once <use> and other references are expanded" },
  expandedAttributes: { max: 20_000_000, of: "characters of attributes once expanded" },
  blends: { max: 40, of: "layers with a blend mode" },
  pathData: { max: 1_000_000, of: "characters of path data" },
} as const;

type Limit = keyof typeof LIMITS;

export function enforceLimit(limit: Limit, amount: number, line?: number): void {
  const { max, of } = LIMITS[limit];
  if (amount <= max) return;
  throw new SvgError({
    line,
    message: `The file is over the limit of ${max.toLocaleString("en-US")} ${of}. Simplify the artwork and export the icon alone.`,
  });
}

/** A running total that refuses the file as soon as it passes the limit. */
export type Budget = (amount: number, line?: number) => void;

export function createBudget(limit: Limit): Budget {
  let spent = 0;
  return (amount, line) => enforceLimit(limit, (spent += amount), line);
}
