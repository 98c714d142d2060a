const STEPS = new Map<unknown, number>([
  ["sm", 16],
  ["md", 24],
  ["lg", 32],
  ["xl", 48],
  ["2xl", 80],
]);

export function sizeLength(size: number | string | undefined): number | string {
  return STEPS.get(size) ?? (size || size === 0 ? size : "1em");
}

/**
 * Attributes work under a strict CSP, but do not understand var() everywhere, and a wrong one
 * stretches the `<svg>` to the page. Any other length is a style, which a browser drops if wrong.
 */
export function fitsAttribute(length: number | string): boolean {
  const fits = typeof length === "number" ? length >= 0 : /^[\d.]+(px|r?em|%)?$/.test(length);
  if (!fits) warnInDevelopment(length);
  return fits;
}

const checked = new Set<number | string>();

function warnInDevelopment(length: number | string): void {
  try {
    if (process.env.NODE_ENV !== "production" && !checked.has(length)) {
      checked.add(length);
      if (CSS.supports("width", String(length))) return;
      console.warn(
        "[icon-contract] %s is not a size. Use pixels, a CSS length, or one of %s.",
        JSON.stringify(length),
        [...STEPS.keys()].join(", "),
      );
    }
  } catch {
    // Without a bundler there is no `process`, and without a browser no `CSS`.
  }
}
