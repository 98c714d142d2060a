import type { Settings } from "../options.js";

/** Caches of Vite's and webpack's are keyed on plugins' names, so the name holds the settings. */
export function pluginName({ literals, delivery, package: contract }: Settings): string {
  const how = typeof delivery === "string" ? delivery : `endpoint:${delivery.endpoint}`;
  return `icon-contract:${how}${literals ? "" : ":no-literals"}${contract ? `:${contract}` : ""}`;
}
