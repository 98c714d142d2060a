import type { Contract } from "../contract.js";

/**
 * The stylesheet with its rule for mirrored icons. Naming them here keeps the `<svg>`'s attributes
 * independent of its glyph, which a hydrating icon does not have yet.
 */
export function stylesheet({ icons, runtime }: Contract): string {
  const base = runtime.stylesheet;
  const mirrored = icons.filter((icon) => icon.mirror).map(({ name }) => `[data-icon="${name}"]`);
  if (mirrored.length === 0) return base;
  // `scale` rather than `transform`, which stays free for the app to rotate or spin the icon.
  return `${base}:where(.ic-icon):where(\n  ${mirrored.join(",\n  ")}\n) {\n  scale: var(--ic-mirror);\n}\n`;
}
