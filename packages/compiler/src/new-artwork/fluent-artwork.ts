import { createRequire } from "node:module";
import { join } from "node:path";
import { FLUENT } from "@icon-contract/providers/fluent-export";
import type { ElementType } from "react";
import { renderComponent } from "../artwork/render-component.js";
import { ContractError } from "../messages/contract-error.js";
import { didYouMean } from "../messages/did-you-mean.js";
import { allGlyphs, findGlyph, findSizes, fluentExports, glyphOf } from "./fluent-glyphs.js";
import type { NewArtwork } from "./new-artwork.js";
import { requireInstalled } from "../files/require-installed.js";

// Fluent keeps `flipInRtl` in a closure, so it shows only in what a right-to-left page gets.
function flipsInRtl(root: string, module: string, name: string): boolean {
  const require = createRequire(join(root, "package.json"));
  const providers = require(module === FLUENT ? FLUENT : `${FLUENT}/providers`);
  const Direction: ElementType | undefined = providers.IconDirectionContextProvider;
  if (!Direction) return false;
  const children = require("react").createElement(require(module)[name]);
  const [ltr, rtl] = ["ltr", "rtl"].map((textDirection) =>
    renderComponent(root, Direction, { value: { textDirection }, children }),
  );
  return ltr !== rtl;
}

function chooseSizes(
  name: string,
  exports: ReadonlyMap<string, string>,
  wanted: readonly number[] | "all",
): NonNullable<NewArtwork["sizes"]> {
  const drawn = findSizes(name, exports);
  if (wanted === "all") return drawn;
  const missing = wanted.filter((size) => !(size in drawn));
  if (missing.length > 0) {
    throw new ContractError(
      `Fluent has not drawn ${glyphOf(name)} for size ${missing.join(", ")}. Its sizes are: ${Object.keys(drawn).join(", ") || "none"}.`,
    );
  }
  return Object.fromEntries(
    Object.entries(drawn).filter(([size]) => wanted.includes(Number(size))),
  );
}

export function fluentArtwork(
  name: string,
  root: string,
  wanted: readonly number[] | "all" = [],
): NewArtwork & { module: string } {
  requireInstalled(FLUENT, root);
  const exports = fluentExports(root);
  const glyph = findGlyph(name, exports);
  const module = glyph && exports.get(glyph.regular);
  if (!glyph || !module) {
    const nearest = didYouMean(glyphOf(name), allGlyphs(exports));
    throw new ContractError(`Fluent has no glyph ${JSON.stringify(name)}.${nearest}`);
  }
  const sizes = chooseSizes(name, exports, wanted);
  const names = new Set([glyph, ...Object.values(sizes)].flatMap((it) => [it.filled, it.regular]));
  const byModule = new Map<string | undefined, string[]>();
  for (const it of [...names].filter((it) => it !== undefined)) {
    byModule.set(exports.get(it), [...(byModule.get(exports.get(it)) ?? []), it]);
  }
  return {
    ...glyph,
    sizes,
    module,
    imports: [...byModule]
      .map(([from, own]) => `import { ${own.join(", ")} } from ${JSON.stringify(from)};`)
      .join("\n"),
    mirror: flipsInRtl(root, module, glyph.regular),
  };
}
