export { handleGlyphRequest } from "./handle-glyph-request.js";
