import type { Contract } from "../model/contract.js";
import { ContractError } from "../messages/contract-error.js";
import { nameProblem } from "../model/name-problem.js";
import { describeUse, findUse } from "./name-history.js";
import type { Snapshot } from "./snapshot.js";

/** Refuses a name that is malformed, taken or was ever used. */
export function requireFreeName(name: string, contract: Contract, snapshot: Snapshot): void {
  const use = findUse(name, contract, snapshot);
  if (use) throw new ContractError(`${describeUse(name, use)} Choose another name.`);
  const problem = nameProblem(name);
  if (problem) throw new ContractError(`${problem}.`);
}
