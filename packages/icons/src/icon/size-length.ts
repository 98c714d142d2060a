import { describeValue } from "../errors/report-unknown.js";

const STEPS = new Map<unknown, number>([
  ["sm", 16],
  ["md", 24],
  ["lg", 32],
  ["xl", 48],
  ["2xl", 80],
]);

// A number with an optional unit, or anything with a function such as var() or calc().
const CSS_LENGTH =
  /^\s*\d*\.?\d+(%|p[xtc]|in|[cm]m|q|r?(e[mx]|[cl]h|ic|cap)|([sld]?v|cq)([whib]|min|max))?\s*$|\(/i;

const warned = new Set<string>();

function warnInDevelopment(size: unknown): void {
  try {
    if (process.env.NODE_ENV !== "production" && !warned.has(describeValue(size))) {
      warned.add(describeValue(size));
      console.warn(
        "[icon-contract] %s is not a size. Use pixels, a CSS length, or one of %s.",
        JSON.stringify(describeValue(size)),
        [...STEPS.keys()].join(", "),
      );
    }
  } catch {
    // Without a bundler there is no `process`, and so no development build.
  }
}

/** The length for a `size` prop. A browser would stretch an `<svg>` with any other to the page. */
export function sizeLength(size: unknown): number | string {
  if (typeof size === "number" && size >= 0 && size < Infinity) return size;
  if (size == null || size === "") return "1em";
  const step = STEPS.get(size);
  if (step) return step;
  if (typeof size === "string" && CSS_LENGTH.test(size)) return size;
  warnInDevelopment(size);
  return "1em";
}
