import type { UnpluginOptions } from "unplugin";
import { chooseContracts } from "../contract/choose-contract.js";
import { readOptions, type Options } from "../options.js";
import { SCRIPT_ID } from "../transform-module.js";
import { pluginName } from "./plugin-base.js";
import { browserHooks, outputHooks } from "./rollup-hooks.js";

export function rollupPlugin(options: Options | undefined): UnpluginOptions {
  const settings = readOptions(options);
  const root = process.cwd();
  const contracts = chooseContracts(settings, root);
  const build = { settings, contracts, needsMap: true, fillsChunks: true };
  const hooks = browserHooks(build, root);
  return {
    name: pluginName(settings),
    rollup: {
      // Typed by Rolldown's options, which are a superset of Rollup's.
      ...(outputHooks as object),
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
    },
  };
}
