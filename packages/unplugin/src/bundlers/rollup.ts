import type { UnpluginOptions } from "unplugin";
import { chooseContract } from "../contract/choose-contract.js";
import { readOptions, type Options } from "../options.js";
import { codeFilter, SCRIPT_ID } from "../transform-module.js";
import { pluginName } from "./plugin-base.js";
import { browserTransform, outputHooks } from "./rollup-hooks.js";

export function rollupPlugin(options: Options | undefined): UnpluginOptions {
  const settings = readOptions(options);
  const contract = chooseContract(settings.package, process.cwd());
  const transform = browserTransform({ settings, contract, needsMap: true, fillsChunks: true });
  return {
    name: pluginName(settings),
    rollup: {
      // Typed by Rolldown's options, which are a superset of Rollup's.
      ...(outputHooks as object),
      transform: {
        // Before the CommonJS plugin, which hides what a module requires.
        order: "pre",
        filter: { id: SCRIPT_ID, code: codeFilter({ settings, contract }) },
        handler(code, id) {
          return transform(this, code, id);
        },
      },
    },
  };
}
