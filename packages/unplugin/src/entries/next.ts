import { extendNextConfig, type NextConfig } from "../bundlers/next.js";
import { OPTION_NAMES, readOptions, type Options, type Settings } from "../options.js";

export type { Options } from "../options.js";

function wrap(config: object, settings: Settings): object {
  if (typeof config !== "function") return extendNextConfig(config, settings);
  return async (...args: unknown[]): Promise<NextConfig> =>
    extendNextConfig(await config(...args), settings);
}

/**
 * Wraps a Next.js config, or a function that gives one, for Turbopack and for webpack. Given only
 * options, it returns the wrapper, as Next.js's own plugins do.
 *
 * @example
 * export default withIconContract({ reactStrictMode: true }, { delivery: "pack" });
 */
export default function withIconContract(
  options: Options & ({ literals: unknown } | { delivery: unknown } | { package: unknown }),
): <Config extends object>(config: Config) => Config;
export default function withIconContract<Config extends object>(
  config?: Config,
  options?: Options,
): Config;
export default function withIconContract(first: object = {}, options?: Options): object {
  const isOptions = !options && Object.keys(first).some((key) => OPTION_NAMES.includes(key));
  const settings = readOptions(isOptions ? first : options);
  return isOptions ? (config: object = {}) => wrap(config, settings) : wrap(first, settings);
}
