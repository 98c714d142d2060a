import type { Canvas } from "@icon-contract/svg/canvas";
import { artworkOf } from "../artwork/pick-drawing.js";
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

/** A nested icon mirrors about the middle of its grid. */
function gridRule(icon: string, grid: number): string {
  return `  :where(${icon}) {
    --ic-grid: ${grid}px;
  }
`;
}

/** Any rule beats an attribute, so the one for the stroke variable repeats the canvas's width. */
function strokeRule(icon: string, width: number): string {
  return `  :where(${icon}[stroke-width="${width}"]:not([data-icon-stroke])) {
    stroke-width: var(--icon-stroke-width, ${width});
  }
`;
}

/** Among line drawings a solid one names its fill, and this lets the app's CSS `fill` reach it. */
function solidRules(icon: string): string {
  const solid = '[fill="currentColor"][stroke="none"]';
  const allSolid = `${icon}[fill="none"]:has(> ${solid}):not(:has(> :not(title, ${solid})))`;
  return `  :where(${allSolid}) {
    fill: currentColor;
  }
  :where(${allSolid} > ${solid}) {
    fill: inherit;
  }
`;
}

function canvasRules({ grid, stroke }: Canvas): string {
  const icon = `.ic-icon[data-icon-canvas="${grid}"]`;
  return gridRule(icon, grid) + (stroke ? strokeRule(icon, stroke.width) + solidRules(icon) : "");
}

/**
 * The stylesheet with its rules for the canvas, and for mirrored and multi-coloured icons. Naming
 * those here keeps the `<svg>`'s attributes independent of its glyph, which a hydrating icon lacks.
 */
export function stylesheet({ icons, runtime, canvas }: Contract): string {
  const mirrored = icons.filter((icon) => icon.mirror);
  const colored = icons.filter((icon) => artworkOf(icon).some(({ drawing }) => drawing.multicolor));
  const rules = [
    canvas ? canvasRules(canvas) : "",
    mirrored.length > 0 ? mirrorRule(mirrored) : "",
    colored.length > 0 ? keepColorsRule(colored) : "",
  ].join("");
  return rules
    ? `${runtime.stylesheet}@layer theme.icon-contract {\n${rules}}\n`
    : runtime.stylesheet;
}
