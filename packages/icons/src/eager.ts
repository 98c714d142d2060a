import { allGlyphs } from "../generated/all-glyphs.js";
import { setGlyphState } from "./glyphs/glyph-cache.js";

for (const [name, glyph] of Object.entries(allGlyphs)) setGlyphState(name, glyph);
