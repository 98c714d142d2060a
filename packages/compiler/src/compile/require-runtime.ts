import { STANDARD_PACKAGE } from "@icon-contract/contracts/find-contracts";
import { ContractError } from "../messages/contract-error.js";
import type { Contract } from "../model/contract.js";

/** Refuses a contract that the installed run time would draw or parse wrongly, in silence. */
export function requireCapableRuntime(contract: Contract): void {
  const { runtime, canvas, subsets, translations, icons } = contract;
  // All of these came to the run time together with the subsets' entry.
  if ("./subsets/*" in Object(runtime.packageFields.exports)) return;
  const uses = {
    "a canvas": canvas !== undefined,
    subsets: Object.keys(subsets).length > 0,
    translations: Object.keys(translations).length > 0,
    "drawings per size": icons.some(({ sizes }) => sizes !== undefined),
    "picture names": icons.some(({ picture }) => picture !== undefined),
  };
  const [feature] = Object.entries(uses).find(([, isUsed]) => isUsed) ?? [];
  if (feature === undefined) return;
  throw new ContractError(
    `This contract has ${feature}, and the installed ${STANDARD_PACKAGE} is too old for that. Update it to match the compiler.`,
  );
}
