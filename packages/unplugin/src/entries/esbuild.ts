import { esbuildPlugin } from "../bundlers/esbuild.js";
import type { Options } from "../options.js";

export type { Options } from "../options.js";

/**
 * Bundles the icons that the source names, and chooses how the others arrive.
 *
 * @example
 * await build({ bundle: true, splitting: true, format: "esm", plugins: [iconContract()] });
 */
export default function iconContract(options?: Options): {
  name: string;
  setup(build: unknown): void;
} {
  return esbuildPlugin(options);
}
