import { declaredEntry } from "./declared-entries.js";
import type { Contract } from "./parse-contract.js";

/** The run times that tools tell apart, oldest first. Each has all that the one before it has. */
export const RUNTIME = {
  /** `<Icon>` and `preload`. */
  first: 1,
  /** Adds `iconComponent`, the props that imitate a provider, and `glyphs.json`. */
  components: 2,
  /** Adds a canvas, drawings per size, and the entries for the bundler plugin. */
  canvas: 3,
} as const;

/** Which of `RUNTIME` a contract package holds. The first two state no version of their own. */
export function runtimeGeneration(folder: string, { runtimeVersion }: Contract): number {
  if (runtimeVersion !== undefined) return RUNTIME.canvas;
  const isFirst = declaredEntry(folder, ".") && !declaredEntry(folder, "./glyphs.json");
  return isFirst ? RUNTIME.first : RUNTIME.components;
}
