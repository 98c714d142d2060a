// What `@icon-contract/unplugin` builds on. Nothing here may import `deliver.js`, which the plugin
// replaces with a module that imports this one.
export { fromEndpoint } from "./delivery/from-endpoint.js";
export { fromPack } from "./delivery/from-pack.js";
export { setGlyphState } from "./glyphs/glyph-cache.js";
