import { contractsInUse, hasOnlyPictures } from "@icon-contract/contracts/contracts-in-use";
import { STANDARD_PACKAGE } from "@icon-contract/contracts/find-contracts";
import { loadContract } from "@icon-contract/contracts/load-contract";
import type { Contract } from "@icon-contract/contracts/parse-contract";
import { ownContracts } from "@icon-contract/contracts/project-contracts";
import { nearestPackage } from "@icon-contract/project/find-package";

export interface AuditedContract {
  name: string;
  contract: Contract;
}

/** The contracts' names, with one that has meanings before one that has only pictures. */
function packagesIn(folders: readonly string[]): string[] {
  const projects = [...new Set(folders.map((folder) => nearestPackage(folder) ?? folder))];
  const own = projects.flatMap(ownContracts);
  const withMeanings = own.filter((contract) => !hasOnlyPictures(contract));
  const others = withMeanings.length > 0 ? [] : projects.flatMap(contractsInUse);
  return [...new Set([...withMeanings, ...own, ...others].map(({ name }) => name))];
}

/**
 * The contracts to audit the code in `folders` against, the main one first. In a monorepo, only
 * some of the folders may have each. It throws the reason if one cannot be read.
 */
export function auditedContracts(
  chosen: string | undefined,
  folders: readonly string[],
): [AuditedContract, ...AuditedContract[]] {
  const [main = STANDARD_PACKAGE, ...others] = chosen ? [chosen] : packagesIn(folders);
  function load(name: string): AuditedContract {
    const { contract, problem } = loadContract(name, folders);
    if (!contract) throw new Error(problem);
    return { name, contract };
  }
  return [load(main), ...others.map(load)];
}

/** Makes a test for the current and former names of any of these contracts. */
export function nameTest(contracts: readonly AuditedContract[]): (text: string) => boolean {
  return (text) =>
    contracts.some(({ contract }) => contract.icons.has(text) || contract.formerNames.has(text));
}
