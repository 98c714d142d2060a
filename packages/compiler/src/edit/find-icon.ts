import { ContractError } from "../messages/contract-error.js";
import { didYouMean } from "../messages/did-you-mean.js";
import type { CompiledIcon, Contract } from "../model/contract.js";

/** The icon that has this current name. */
export function findIcon(name: string, { icons }: Contract): CompiledIcon {
  const icon = icons.find((it) => it.name === name);
  if (icon) return icon;
  const owner = icons.find(({ formerNames }) => formerNames.includes(name));
  if (owner) throw new ContractError(`"${name}" has already been renamed to "${owner.name}".`);
  const names = icons.map((it) => it.name);
  throw new ContractError(`There is no icon ${JSON.stringify(name)}.${didYouMean(name, names)}`);
}
