import { createRequire } from "node:module";
import { join } from "node:path";
import { FLUENT } from "@icon-contract/providers/fluent-export";
import type { ElementType } from "react";
import { renderComponent } from "../artwork/render-component.js";
import { ContractError } from "../messages/contract-error.js";
import { didYouMean } from "../messages/did-you-mean.js";
import { allGlyphs, findGlyph, fluentExports, glyphOf } from "./fluent-glyphs.js";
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

export function fluentArtwork(name: string, root: string): NewArtwork & { module: string } {
  requireInstalled(FLUENT, root);
  const exports = fluentExports(root);
  const glyph = findGlyph(name, exports);
  const module = glyph && exports.get(glyph.regular);
  if (!glyph || !module) {
    const nearest = didYouMean(glyphOf(name), allGlyphs(exports));
    throw new ContractError(`Fluent has no glyph ${JSON.stringify(name)}.${nearest}`);
  }
  const names = [glyph.filled, glyph.regular].filter(Boolean).join(", ");
  return {
    ...glyph,
    module,
    imports: `import { ${names} } from ${JSON.stringify(module)};`,
    mirror: flipsInRtl(root, module, glyph.regular),
  };
}
