import type { Replacement } from "../providers/match-glyph.js";

/** The `<Icon>` that a glyph or a bundled pair turns into. */
export interface Target {
  name: string;
  size: number | undefined;
  variant: "regular" | "filled" | "auto";
  /** For a pair: the variant that a true `filled` prop selects. */
  whenFilled?: "regular" | "filled";
}

/**
 * The target for `bundleIcon(active, resting)`. Only a true pair, or one glyph twice, behaves the
 * same afterwards; `approximate` settles for the picture at rest.
 */
export function pairTarget(
  active: readonly Replacement[],
  resting: readonly Replacement[],
  approximate: boolean,
): Target | undefined {
  for (const rest of resting) {
    const twins = active.filter(({ name, size }) => name === rest.name && size === rest.size);
    if (twins.some(({ variant }) => variant === rest.variant)) return rest;
    if (twins.length === 0) continue;
    if (rest.variant === "regular") return { ...rest, variant: "auto", whenFilled: "filled" };
    if (approximate) return { ...rest, whenFilled: "regular" };
  }
  return approximate ? resting[0] : undefined;
}

/** The target's props as JSX attributes, each with a space before it. */
export function attributesOf({ name, size, variant }: Target): string {
  return (
    ` name="${name}"` +
    (size === undefined ? "" : ` size={${size}}`) +
    (variant === "regular" ? "" : ` variant="${variant}"`)
  );
}

/** The same as the members of an object literal. */
export function propertiesOf({ name, size, variant }: Target, quote: string): string {
  return (
    `name: ${quote}${name}${quote}` +
    (size === undefined ? "" : `, size: ${size}`) +
    (variant === "regular" ? "" : `, variant: ${quote}${variant}${quote}`)
  );
}
