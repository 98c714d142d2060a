import { keepGlyph } from "../glyphs/glyph-cache.js";
import type { Delivery } from "./delivery.js";
import { importDefault } from "./import-default.js";
import { within } from "./within.js";

/** An import shows no progress, so the pack gets as long as the slowest mobile link needs. */
const PACK_TIMEOUT_MS = 60_000;

const importPack = (): Promise<{ default?: unknown }> => import("../../generated/glyph-pack.js");

/** The try at the pack that is under way. */
export let packRequest: Promise<void> | undefined;

/** Fills the whole cache, so that no later icon has to wait. */
export function fillFromPack(): Promise<void> {
  return importDefault(importPack).then((pack) => {
    for (const [name, data] of Object.entries(pack ?? {})) keepGlyph(name, data);
  });
}

export function loadPack(): Promise<void> {
  return (packRequest ??= within(fillFromPack(), PACK_TIMEOUT_MS).finally(
    () => (packRequest = undefined),
  ));
}

export const fromPack: Delivery = (names) => names.map(loadPack);
