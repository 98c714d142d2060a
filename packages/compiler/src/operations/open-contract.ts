import { findContracts } from "@icon-contract/contracts/find-contracts";
import { compileContract } from "../compile/compile-contract.js";
import { ContractError } from "../messages/contract-error.js";
import type { Progress } from "../messages/progress.js";
import type { Contract } from "../model/contract.js";
import { NoContractError } from "../project/find-contract.js";
import { readContractPackage } from "../standard/read-contract-package.js";

/** What a contract's source and its installed package both give. */
export type OpenContract = Pick<Contract, "name" | "version" | "icons" | "canvas" | "notices">;

/**
 * The contract whose folder `findRoot` gives, compiled but not built. An app that has no contract
 * of its own gets the one that it has installed.
 */
export async function openContract(
  findRoot: () => string,
  cwd: string,
  progress?: Progress,
): Promise<OpenContract> {
  try {
    return await compileContract(findRoot(), progress);
  } catch (error) {
    if (!(error instanceof NoContractError)) throw error;
    const [only, ...others] = findContracts(cwd);
    if (!only) throw error;
    if (others.length > 0) {
      const list = [only, ...others].map(({ name }) => name).join(", ");
      throw new ContractError(
        `This project has installed several contracts: ${list}. Run the command in the repository of one.`,
      );
    }
    return { name: only.name, ...readContractPackage(only.name, only.folder) };
  }
}
