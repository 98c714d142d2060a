import type { Canvas } from "@icon-contract/svg/canvas";

/**
 * The default export of a contract's `icon-contract.config.ts`.
 *
 * @example
 * export default { standard: ["add", "delete"], categories: ["brands"] } satisfies ContractConfig;
 */
export interface ContractConfig {
  /** An installed contract package to build on, in place of the standard contract. */
  extends?: string;
  /**
   * The names that the contract takes from the standard contract, or from the one that it extends.
   * It also takes each one that it overrides.
   */
  standard: "all" | "none" | readonly string[];
  /** Holds the contract to exactly the names of the one that it extends, so that it can replace it. */
  brand?: boolean;
  /** Categories besides the standard ones, in kebab-case. */
  categories?: readonly string[];
  /** The `<svg>` that the glyphs are drawn in. Left out, it is that of the extended contract. */
  canvas?: Canvas;
  /**
   * The provider whose components `iconComponent` stands in for, as `lucide-react` or
   * `@tabler/icons-react@2`. `adopt` sets it.
   */
  emulate?: string;
  /** Lists of names, each for one field of a backend. Their own names are in kebab-case. */
  subsets?: Readonly<Record<string, readonly string[]>>;
  /**
   * Props of your own components that take an icon name, where the tools cannot tell from a type.
   * A key is a tag (`Menu.Item`) or a module and its export (`@acme/ui#Button`). A dot in a prop
   * leads into its data.
   *
   * @example
   * nameProps: { Button: ["icon"], Menu: ["items.icon"] }
   */
  nameProps?: Readonly<Record<string, readonly string[]>>;
}
