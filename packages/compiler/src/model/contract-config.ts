/**
 * The default export of a contract's `icon-contract.config.ts`.
 *
 * @example
 * export default { standard: ["add", "delete"], categories: ["brands"] } satisfies ContractConfig;
 */
export interface ContractConfig {
  /** The standard names that the contract takes. It also takes each one that it overrides. */
  standard: "all" | "none" | readonly string[];
  /** Categories besides the standard ones, in kebab-case. */
  categories?: readonly string[];
}
