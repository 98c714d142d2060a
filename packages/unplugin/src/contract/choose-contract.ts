import { contractsInUse } from "@icon-contract/contracts/contracts-in-use";
import type { FoundContract } from "@icon-contract/contracts/find-contracts";
import { ownContracts } from "@icon-contract/contracts/project-contracts";
import { findPackage } from "@icon-contract/project/find-package";
import type { Settings } from "../options.js";
import { PluginError } from "../plugin-error.js";
import { glyphsIfBuilt, readGlyphs } from "./read-glyphs.js";

function named(name: string, root: string): FoundContract {
  const folder =
    findPackage(name, root) ?? contractsInUse(root).find((it) => it.name === name)?.folder;
  if (folder) return { name, folder };
  throw new PluginError(`\`package\` is ${name}, which is not installed in ${root}.`);
}

/** The built contracts that the plugin works on for the project in `root`. There is at least one. */
export function chooseContracts(
  { package: name, delivery }: Pick<Settings, "package" | "delivery">,
  root: string,
): FoundContract[] {
  const [main, ...others] = name === undefined ? contractsInUse(root) : [named(name, root)];
  if (!main) {
    throw new PluginError(
      `Found no contract package in ${root}. Install yours, or @icon-contract/icons.`,
    );
  }
  const own = name === undefined ? ownContracts(root) : [];
  const hasEndpoint = typeof delivery === "object";
  if (hasEndpoint && own.length > 1) {
    const names = own.map((contract) => contract.name).join(", ");
    throw new PluginError(
      `This project has several contracts: ${names}. Name one in \`package\`. An endpoint serves one contract, so add the plugin once for each.`,
    );
  }
  for (const { folder } of [main, ...own]) readGlyphs(folder);
  return hasEndpoint ? [main] : [main, ...others.filter(({ folder }) => glyphsIfBuilt(folder))];
}
