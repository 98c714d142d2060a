import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { CONFIG_FILE, STANDARD_PACKAGE } from "@icon-contract/contracts/find-contracts";
import { findPackage, packageFields } from "@icon-contract/project/find-package";
import { ContractError } from "../messages/contract-error.js";
import { namesOf, type CompiledIcon } from "../model/contract.js";
import type { Runtime } from "../model/runtime.js";
import {
  readCompilerFile,
  readContractPackage,
  type ContractPackage,
} from "./read-contract-package.js";
import { runtimeSchema } from "./standard-files.js";

/** What a contract builds on: the standard contract, or the package that it extends instead. */
export interface Standard extends Omit<ContractPackage, "version" | "parents"> {
  name: string;
  /** Always the standard package's, so that a fix reaches every contract with its next build. */
  runtime: Runtime;
  runtimeVersion?: string;
  /** Absent for the standard contract itself, which has nothing to extend. */
  version?: string;
  /** This package and those that it extends, without the standard one. */
  lineage: string[];
}

const SOURCE =
  "It is not on a public registry: use the tarball or git URL that matches the compiler's.";

function findStandardPackage(root: string): string {
  const folder = findPackage(STANDARD_PACKAGE, root);
  if (!folder) {
    throw new ContractError(
      `${STANDARD_PACKAGE} is not installed in ${root} or a folder above it. Every contract takes its run time from that package, so add it as a development dependency. ${SOURCE}`,
    );
  }
  if (!existsSync(join(folder, "dist/runtime.json"))) {
    throw new ContractError(
      `${STANDARD_PACKAGE} ${packageFields(folder).version} is too old for this compiler, or has not been built: it has no dist/runtime.json. Install a newer one. ${SOURCE}`,
    );
  }
  return folder;
}

/** The run time and the contract `name`, from the packages that the contract at `root` can import. */
export function readStandard(root: string, name: string = STANDARD_PACKAGE): Standard {
  const standard = findStandardPackage(root);
  const runtime = readCompilerFile(STANDARD_PACKAGE, standard, "runtime.json", runtimeSchema);
  if (existsSync(root) && realpathSync(root) === standard) {
    const nothing = {
      categories: [],
      icons: [],
      notices: {},
      subsets: {},
      translations: {},
      nameProps: {},
      lookUps: {},
    };
    return { name, runtime, lineage: [], ...nothing };
  }
  const folder = findPackage(name, root);
  if (!folder) {
    throw new ContractError(
      `${CONFIG_FILE} extends ${name}, which is not installed in ${root} or a folder above it. Add it as a development dependency.`,
    );
  }
  const { parents, ...contract } = readContractPackage(name, folder);
  const lineage = folder === standard ? [] : [name, ...parents];
  const runtimeVersion = String(packageFields(standard).version);
  return { name, runtime, runtimeVersion, lineage, ...contract };
}

/** Each current and former standard name, with its icon. */
export function standardNames({ icons }: Pick<Standard, "icons">): Map<string, CompiledIcon> {
  return new Map(icons.flatMap((icon) => namesOf(icon).map((name) => [name, icon])));
}

/** Says that a name is not in `parent`, or, without one, not in the standard contract. */
export function noSuchName(parent: string | undefined, name: string): string {
  const quoted = JSON.stringify(name);
  return parent ? `${parent} has no name ${quoted}` : `there is no standard name ${quoted}`;
}
