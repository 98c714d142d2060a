import { existsSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { installCommand, shellWord } from "@icon-contract/project/command-line";
import { ancestors, findPackage, nearestPackage } from "@icon-contract/project/find-package";
import { ContractError } from "../messages/contract-error.js";

/** How to install a package so that the contract in `folder` can import it. */
export function installAdvice(name: string, folder: string): string {
  const contract = nearestPackage(folder) ?? folder;
  const workspace = ancestors(contract)
    .slice(1)
    .find((it) => existsSync(join(it, "pnpm-workspace.yaml")));
  // A contract that is only linked has no packages of its own, and uses those of the app above it.
  if (!workspace || !existsSync(join(contract, "node_modules"))) {
    return `Install it in your project:\n  ${installCommand(folder, name)}`;
  }
  const filter = shellWord(`./${relative(workspace, contract).replaceAll(sep, "/")}`);
  return `Install it from the workspace's root:\n  pnpm --filter ${filter} add --save-dev ${shellWord(name)}`;
}

/** The folder of a package that code in `folder` can import. */
export function requireInstalled(name: string, folder: string): string {
  const found = findPackage(name, folder);
  if (found) return found;
  throw new ContractError(`${name} is not installed. ${installAdvice(name, folder)}`);
}
