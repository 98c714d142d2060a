import type { Plugin } from "vite";
import { chooseContracts } from "../contract/choose-contract.js";
import { readOptions, type Options } from "../options.js";
import { SCRIPT_ID } from "../transform-module.js";
import { pluginName } from "./plugin-base.js";
import { browserHooks, outputHooks } from "./rollup-hooks.js";

/** Typed as a plugin for Rolldown, whose hooks are a superset of Rollup's. */
export function rollupPlugin(options: Options | undefined): Plugin {
  const settings = readOptions(options);
  const root = process.cwd();
  const contracts = chooseContracts(settings, root);
  const build = { settings, contracts, needsMap: true, fillsChunks: true };
  const hooks = browserHooks(build, root);
  return {
    name: pluginName(settings),
    ...outputHooks,
    async buildStart() {
      await hooks.buildStart(this);
    },
    transform: {
      // Before the CommonJS plugin, which hides what a module requires.
      order: "pre",
      filter: { id: SCRIPT_ID },
      handler(code, id) {
        return hooks.transform(this, code, id);
      },
    },
  };
}
