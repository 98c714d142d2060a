import type { CurrentIconName } from "../../icon-names.generated.js";

/**
 * Fetches a batch of glyphs into the cache. Each name gets a promise, in the same order, which
 * settles when its try is over.
 */
export type Delivery = (names: CurrentIconName[]) => Promise<void>[];
