import { readNames, type PreloadResult } from "./read-names.js";

/** Servers hold every glyph, so there is nothing to fetch. */
export async function preload(values: unknown): Promise<PreloadResult> {
  const { names, unknown } = readNames(values);
  return { loaded: names, failed: [], unknown };
}
