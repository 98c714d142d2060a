import { join } from "node:path";
import type { Delivery } from "../options.js";

// All that the plugin knows of the inside of a contract package.

/** The modules that must stay lazy: each icon's own, and the pack. */
export const LAZY_GLYPHS = /[\\/]generated[\\/](glyphs[\\/]\d+[\\/]glyph|glyph-pack)\.js$/;

export const SERVER_ENTRY = /[\\/]dist[\\/](esm|cjs)[\\/]src[\\/](react-)?server\.js$/;

/** The module that chooses the delivery, after the folder of its package. */
export const DELIVERY_MODULE = /[\\/]dist[\\/]esm[\\/]src[\\/]delivery[\\/]deliver\.js$/;

/** Text that the delivery module holds, for filters that see only code. */
export const DELIVERY_MARK = "./from-modules.js";

export function deliveryModule(delivery: Exclude<Delivery, "modules">): string {
  return delivery === "pack"
    ? 'export { fromPack as deliver } from "./from-pack.js";\n'
    : `import { fromEndpoint } from "./from-endpoint.js";
export const deliver = /* @__PURE__ */ fromEndpoint(${JSON.stringify(delivery.endpoint)});\n`;
}

/** An import of the function that puts a glyph in the cache, under the name `local`. */
export function importGlyphSetter(folder: string, local: string): string {
  const file = join(folder, "dist/esm/src/glyphs/glyph-cache.js").replaceAll("\\", "/");
  return `import { setGlyphState as ${local} } from ${JSON.stringify(file)};`;
}
