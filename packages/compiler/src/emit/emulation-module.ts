import { emulatedBy, ON_REQUEST } from "@icon-contract/providers/component-traits";
import { PROVIDERS } from "@icon-contract/providers/descriptors";
import { ContractError } from "../messages/contract-error.js";
import type { CompiledIcon, Contract } from "../model/contract.js";
import type { OutputFiles } from "./output-files.js";

const RUNTIME = "../src/component/emulate.js";
const DECLARATIONS = `export const emulation: import("${RUNTIME}").Emulation | undefined;\n`;

function providerData(setting: string): object | undefined {
  if (setting === ON_REQUEST) return undefined;
  const emulated = emulatedBy(setting);
  if (!emulated) {
    const known = PROVIDERS.filter(({ wrapper }) => !wrapper).map(({ packages }) => packages[0]);
    throw new ContractError(
      `The config's emulate is ${JSON.stringify(setting)}. Use "${ON_REQUEST}", or one of ${known.join(", ")}.`,
    );
  }
  const { isFunction, children, props, solidProps } = emulated.traits;
  const isPairFunction = emulated.provider.bundler && true;
  return { isFunction, isPairFunction, hasChildren: children && true, props, solidProps };
}

/** The `displayName` of each drawing, but for those that the run time can work out. */
function displayNamesOf(icon: CompiledIcon): Record<string, string> {
  const implied = icon.name.replace(/(?:^|-)(\w)/g, (_, initial: string) => initial.toUpperCase());
  const names: Record<string, string> = {};
  for (const [size, drawings] of [["", icon] as const, ...Object.entries(icon.sizes ?? {})]) {
    for (const [style, artwork] of [
      ["", drawings.regular] as const,
      ["filled", drawings.filled] as const,
    ]) {
      const name = artwork?.displayName;
      if (name && name !== (names[style] ?? implied)) names[style + size] = name;
    }
  }
  return names;
}

/**
 * Makes `iconComponent` stand in for the config's provider. Without one, the run time's own default
 * of this module stands, and no bundle has the code.
 */
export function emulationModule({ emulate, icons, runtime }: Contract): OutputFiles {
  if (emulate === undefined) return [];
  if (!("dist/esm/src/component/emulate.js" in runtime.files)) {
    throw new ContractError("The config's emulate needs a newer @icon-contract/icons. Upgrade it.");
  }
  const names = icons
    .map((icon) => [icon.name, displayNamesOf(icon)] as const)
    .filter(([, own]) => Object.keys(own).length > 0);
  const data = JSON.stringify({
    provider: providerData(emulate),
    displayNames: Object.fromEntries(names),
  });
  return [
    [
      "dist/esm/generated/emulation.js",
      `import { emulate } from "${RUNTIME}";\nexport const emulation = /* @__PURE__ */ emulate(${data});\n`,
    ],
    ["dist/esm/generated/emulation.d.ts", DECLARATIONS],
    [
      "dist/cjs/generated/emulation.js",
      `"use strict";\nexports.emulation = require("${RUNTIME}").emulate(${data});\n`,
    ],
    ["dist/cjs/generated/emulation.d.ts", DECLARATIONS],
  ];
}
