import { rollupPlugin } from "../bundlers/rollup.js";
import type { Options } from "../options.js";

export type { Options } from "../options.js";

/**
 * Bundles the icons that the source names, and chooses how the others arrive.
 *
 * @example
 * export default { plugins: [iconContract({ delivery: "pack" })] };
 */
export default function iconContract(options?: Options): { name: string } | { name: string }[] {
  return rollupPlugin(options);
}
