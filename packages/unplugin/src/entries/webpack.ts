import { createWebpackPlugin } from "unplugin";
import { webpackPlugin } from "../bundlers/webpack.js";
import type { Options } from "../options.js";

export type { Options } from "../options.js";

/**
 * Bundles the icons that the source names, and chooses how the others arrive.
 *
 * @example
 * export default { plugins: [iconContract({ delivery: "pack" })] };
 */
export default function iconContract(options?: Options): { apply(compiler: unknown): void } {
  return createWebpackPlugin<Options | undefined, false>(webpackPlugin)(options);
}
