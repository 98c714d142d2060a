import type { UnpluginOptions } from "unplugin";
import type { Settings } from "../options.js";
import { codeFilter, SCRIPT_ID, transformModule, type Build } from "../transform-module.js";

/** Caches of Vite's and webpack's are keyed on plugins' names, so the name holds the settings. */
export function pluginName({ literals, delivery }: Settings): string {
  const how = typeof delivery === "string" ? delivery : `endpoint:${delivery.endpoint}`;
  return `icon-contract:${how}${literals ? "" : ":no-literals"}`;
}

/** The hook for bundlers that know the project before they ask for hooks. */
export function transformHook(build: Build): UnpluginOptions["transform"] {
  return {
    filter: { id: SCRIPT_ID, code: codeFilter(build) },
    handler: (code, id) => transformModule(code, id, build),
  };
}
