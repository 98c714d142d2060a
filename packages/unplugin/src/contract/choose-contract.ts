import { findContracts, type FoundContract } from "@icon-contract/contracts/find-contracts";
import { findPackage } from "@icon-contract/project/find-package";
import { PluginError } from "../plugin-error.js";
import { readGlyphs } from "./read-glyphs.js";

function locate(name: string | undefined, root: string): FoundContract {
  if (name !== undefined) {
    const folder = findPackage(name, root);
    if (folder) return { name, folder };
    throw new PluginError(`\`package\` is ${name}, which is not installed in ${root}.`);
  }
  const found = findContracts(root);
  const [only] = found;
  if (!only) {
    throw new PluginError(
      `Found no contract package in ${root}. Install yours, or @icon-contract/icons.`,
    );
  }
  if (found.length === 1) return only;
  const names = found.map((contract) => contract.name).join(", ");
  throw new PluginError(`This project has several contracts: ${names}. Name one in \`package\`.`);
}

/** The built contract that the project in `root` uses. */
export function chooseContract(name: string | undefined, root: string): FoundContract {
  const contract = locate(name, root);
  readGlyphs(contract.folder);
  return contract;
}
