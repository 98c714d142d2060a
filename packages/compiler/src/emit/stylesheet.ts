import type { CompiledIcon, Contract } from "../model/contract.js";

/** Matches these icons. The name is in `data-icon-name` where a caller has taken `data-icon`. */
function selector(icons: CompiledIcon[]): string {
  const named = (attribute: string): string =>
    `:is(${icons.map(({ name }) => `[${attribute}="${name}"]`).join(", ")})`;
  return `:where(.ic-icon):where(
    :not([data-icon-name])${named("data-icon")},
    [data-icon-name]${named("data-icon-name")}
  )`;
}

function mirrorRule(icons: CompiledIcon[]): string {
  return `  ${selector(icons)}:where(:not([data-icon-mirror="false"])) {
    --ic-mirror: var(--ic-rtl);
  }
`;
}

/** Where `preserve-parent-color` is known, only it lets `currentColor` keep the forced colour. */
function keepColorsRule(icons: CompiledIcon[]): string {
  return `  @media (forced-colors: active) {
  ${selector(icons)} > * {
    forced-color-adjust: none;
    forced-color-adjust: preserve-parent-color;
  }
  }
`;
}

/**
 * The stylesheet with its rules for mirrored and multi-coloured icons. Naming them here keeps the
 * `<svg>`'s attributes independent of its glyph, which a hydrating icon does not have yet.
 */
export function stylesheet({ icons, runtime }: Contract): string {
  const mirrored = icons.filter((icon) => icon.mirror);
  const colored = icons.filter(
    ({ regular, filled }) => regular.drawing.multicolor || filled?.drawing.multicolor,
  );
  const rules = [
    mirrored.length > 0 ? mirrorRule(mirrored) : "",
    colored.length > 0 ? keepColorsRule(colored) : "",
  ].join("");
  return rules
    ? `${runtime.stylesheet}@layer theme.icon-contract {\n${rules}}\n`
    : runtime.stylesheet;
}
