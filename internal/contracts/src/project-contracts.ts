import { statSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { commandLine } from "@icon-contract/project/command-line";
import {
  dependenciesOf,
  enclosingContract,
  findContracts,
  isContractFolder,
  listedContracts,
  STANDARD_PACKAGE,
  type FoundContract,
} from "./find-contracts.js";
import {
  ancestors,
  findPackage,
  nearestPackage,
  packageFields,
} from "@icon-contract/project/find-package";

type Finder = (folder: string) => FoundContract[];

/** Asks `find` about the project that a folder is in, and again only once a dependency changes. */
function perProject(find: Finder): Finder {
  const cache = new Map<string, { stamp: string; contracts: FoundContract[] }>();
  return (folder) => {
    const project = nearestPackage(folder);
    if (!project) return [];
    const stamp = ancestors(project)
      .flatMap((it) => [join(it, "package.json"), join(it, "node_modules")])
      .map((path) => statSync(path, { throwIfNoEntry: false })?.ctimeMs)
      .join();
    const cached = cache.get(project);
    if (cached?.stamp === stamp) return cached.contracts;
    const contracts = find(project);
    cache.set(project, { stamp, contracts });
    return contracts;
  };
}

/** The team's own contracts for code in a folder. */
export const ownContracts: Finder = perProject((project) =>
  findContracts(project).filter(({ name }) => name !== STANDARD_PACKAGE),
);

/** A package of the same workspace, or a library of React components. */
function mayDrawIcons(folder: string): boolean {
  const isInstalled = folder.includes(`${sep}node_modules${sep}`);
  return !isInstalled || "react" in Object(packageFields(folder).peerDependencies);
}

/** The contracts that the UI libraries of a folder's project depend on. */
export const contractsOfLibraries: Finder = perProject((project) =>
  Object.keys(dependenciesOf(project))
    .flatMap((name) => findPackage(name, project) ?? [])
    .filter(mayDrawIcons)
    .flatMap(listedContracts),
);

/** Whether a file is a definition of a contract, whose job is to import a provider. */
export function isDefinitionFile(path: string): boolean {
  const contract = path.includes(`${sep}icons${sep}`) && enclosingContract(dirname(path));
  return !!contract && path.startsWith(join(contract, "icons", sep));
}

/** How someone working in `cwd` changes the contract that was found in `folder`. */
export interface ContractCommand {
  /** What starts each command, such as `npx icon-contract`. */
  program: string;
  /** What has to come first or where to run it, as a clause with a space before it. May be empty. */
  where: string;
}

export function contractCommand(
  iconsPackage: string,
  folder: string,
  cwd: string,
): ContractCommand {
  const program = commandLine(cwd);
  if (isContractFolder(folder) && !folder.includes(`${sep}node_modules${sep}`))
    return { program, where: "" };
  return iconsPackage === STANDARD_PACKAGE
    ? { program, where: ` to a contract of your own (\`${program} init\` makes one)` }
    : { program, where: ` in the repository of ${iconsPackage}` };
}
