import { existsSync, readdirSync, realpathSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { commandLine, shellWord } from "@icon-contract/project/command-line";
import {
  CONFIG_FILE,
  enclosingContract,
  findContracts,
  isContractFolder,
  STANDARD_PACKAGE,
} from "@icon-contract/contracts/find-contracts";
import { nearestPackage, packageFields } from "@icon-contract/project/find-package";
import { recover } from "../files/lock.js";
import { ContractError } from "../messages/contract-error.js";

/** The project has no contract of its own, though it may have one installed. */
export class NoContractError extends ContractError {}

/** The folder has the package.json of a contract, and none of its source. */
export class ManifestOnlyError extends ContractError {}

// Reaches `libs/shared/ui/icons` from a monorepo's root.
const MAX_DEPTH = 4;

function contractsBelow(folder: string, depth: number): string[] {
  if (isContractFolder(folder)) return [folder];
  if (depth === 0) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
    .flatMap(({ name }) => contractsBelow(join(folder, name), depth - 1));
}

function contractsOfProject(cwd: string): string[] {
  // The standard package may be linked from a clone, which is not the project's to change.
  const linked = findContracts(cwd)
    .filter(({ name }) => name !== STANDARD_PACKAGE)
    .map(({ folder }) => folder)
    .filter((folder) => isContractFolder(folder) && !folder.split(sep).includes("node_modules"));
  if (linked.length > 0) return linked;
  const project = nearestPackage(cwd);
  return project ? contractsBelow(project, MAX_DEPTH) : [];
}

function locate(cwd: string, named?: string): string {
  const create = (): string =>
    `Create one with \`${commandLine(cwd)} init <folder> --name <package>\`.`;
  if (named !== undefined) {
    const folder = resolve(cwd, named);
    const has = (path: string): boolean => existsSync(join(folder, path));
    // A fork that has deleted its snapshot, to start a history of its own, has only definitions.
    const isBare = has("package.json") && has("icons") && !isContractFolder(join(folder, "icons"));
    if (isContractFolder(folder) || isBare) return realpathSync(folder);
    if ("./contract.json" in Object(packageFields(folder).exports) && !has("dist")) {
      throw new ManifestOnlyError(
        `${folder} has the package.json of a contract, but no ${CONFIG_FILE}. Copy or restore the rest of the folder.`,
      );
    }
    const problem = has(".") ? `it has no ${CONFIG_FILE}` : "there is no such folder";
    const isListed = process.env.npm_lifecycle_script?.includes(`--contract ${shellWord(named)}`);
    const advice = isListed ? "In a Dockerfile, copy the folder before this step." : create();
    throw new ContractError(`${folder} is not a contract: ${problem}. ${advice}`);
  }

  const around = enclosingContract(cwd);
  const [only, ...others] = around ? [around] : contractsOfProject(cwd);
  if (only === undefined) throw new NoContractError(`This project has no contract. ${create()}`);
  if (others.length === 0) return realpathSync(only);
  const list = [only, ...others].map((folder) => relative(cwd, folder)).join(", ");
  throw new ContractError(`This project has several contracts: ${list}. Name one with --contract.`);
}

/**
 * The folder of the contract that is named, else the one around `cwd`, else the project's only one.
 * What a killed command left half done there is undone first.
 */
export function findContract(cwd: string, named?: string): string {
  const root = locate(cwd, named);
  // A killed `init` leaves a lock in the app too, and undoing it leaves no contract.
  for (const folder of [root, nearestPackage(cwd) ?? root]) recover(folder);
  return isContractFolder(root) ? root : locate(cwd, named);
}
