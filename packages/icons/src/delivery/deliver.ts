import type { CurrentIconName } from "../../icon-names.generated.js";

/**
 * Fetches a batch of glyphs into the cache. Each name gets a promise, in the same order, which
 * settles when its try is over.
 */
export type Delivery = (names: CurrentIconName[]) => Promise<unknown>[];

// `@icon-contract/unplugin` replaces this file to choose another delivery, and so depends on the
// names of the files in this folder and of their exports.
export { fromModules as deliver } from "./from-modules.js";
