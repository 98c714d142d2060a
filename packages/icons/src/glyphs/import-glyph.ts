import { loaders } from "../../generated/loaders.js";
import { iconNames, type CurrentIconName } from "../../icon-names.generated.js";
import { isGlyph, type Glyph } from "./glyph.js";

export async function importGlyph(name: CurrentIconName): Promise<Glyph> {
  // Vite resolves a failed import to nothing when the app cancels `vite:preloadError`.
  const glyph = (await loaders[iconNames.indexOf(name)]?.())?.default;
  if (!isGlyph(glyph)) throw new Error("The icon's module holds no glyph.");
  return glyph;
}
