import { inspect } from "node:util";
import { isPackageName } from "@icon-contract/contracts/icons-package";
import { PluginError } from "./plugin-error.js";

export type Delivery = "modules" | "pack" | { endpoint: string };

export interface Options {
  /**
   * Bundles each name that the source spells out with the module that uses it.
   *
   * @defaultValue `true`
   */
  literals?: boolean | undefined;
  /**
   * How names that are known only at run time arrive: a module each, one lazy file with all of
   * them, or one request to a path of the page's own origin.
   *
   * @defaultValue `"modules"`
   */
  delivery?: Delivery | undefined;
  /** The one contract package to work on. By default it is each one that the project uses. */
  package?: string | undefined;
}

export interface Settings {
  literals: boolean;
  delivery: Delivery;
  package?: string;
}

export const OPTION_NAMES: readonly string[] = ["literals", "delivery", "package"];

// Browsers read a second slash, or a backslash, as the start of another host.
const OWN_PATH = /^\/(?!\/)[\w.~%@:+/-]*$/;

function refuse(option: string, wanted: string, value: unknown): never {
  throw new PluginError(`${option} must be ${wanted}, not ${inspect(value)}.`);
}

function readDelivery(delivery: unknown): Delivery {
  if (delivery === "modules" || delivery === "pack") return delivery;
  if (typeof delivery !== "object" || delivery === null || !("endpoint" in delivery)) {
    return refuse("`delivery`", '"modules", "pack" or { endpoint: "/icons" }', delivery);
  }
  const { endpoint } = delivery;
  if (typeof endpoint === "string" && OWN_PATH.test(endpoint)) return { endpoint };
  const wanted = 'a path on the page\'s own origin with no query, such as "/icons"';
  return refuse("`delivery.endpoint`", wanted, endpoint);
}

/** Checks options that may come from a JavaScript config, and fills in the defaults. */
export function readOptions(options: Options | undefined = {}): Settings {
  if (typeof options !== "object" || options === null) refuse("The options", "an object", options);
  const stray = Object.keys(options).find((name) => !OPTION_NAMES.includes(name));
  if (stray !== undefined) {
    throw new PluginError(`There is no option \`${stray}\`. Use ${OPTION_NAMES.join(", ")}.`);
  }
  const { literals = true, delivery = "modules", package: name } = options;
  if (typeof literals !== "boolean") refuse("`literals`", "true or false", literals);
  if (name !== undefined && !isPackageName(name)) refuse("`package`", "a package's name", name);
  return { literals, delivery: readDelivery(delivery), ...(name && { package: name }) };
}
