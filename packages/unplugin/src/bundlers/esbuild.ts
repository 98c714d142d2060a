import type { UnpluginOptions } from "unplugin";
import { chooseContract } from "../contract/choose-contract.js";
import { readOptions, type Options } from "../options.js";
import { SCRIPT_ID, transformModule, type Build } from "../transform-module.js";
import { pluginName } from "./plugin-base.js";
import { picksServerEntry } from "./server-conditions.js";

export function esbuildPlugin(options: Options | undefined): UnpluginOptions {
  const settings = readOptions(options);
  let build: Build | undefined;
  return {
    name: pluginName(settings),
    transform: (code, id) => build && transformModule(code, id, build),
    esbuild: {
      onLoadFilter: SCRIPT_ID,
      // The one that the build's own `loader` option gives the file.
      loader: "default",
      config({ absWorkingDir, bundle, conditions, external, packages, platform, sourcemap }) {
        build = undefined;
        if (platform === "node" || picksServerEntry(conditions)) return;
        const contract = chooseContract(settings.package, absWorkingDir ?? process.cwd());
        // A library leaves its names for the app's build to find.
        if (!bundle || packages === "external" || external?.includes(contract.name)) return;
        build = { settings, contract, needsMap: Boolean(sourcemap), fillsChunks: false };
      },
    },
  };
}
