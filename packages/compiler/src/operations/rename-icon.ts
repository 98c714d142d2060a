import { changeContract, type Changed, type Editing } from "../edit/change-contract.js";
import { findIcon } from "../edit/find-icon.js";
import { ContractError } from "../messages/contract-error.js";
import type { Progress } from "../messages/progress.js";
import { describeUse, findUse } from "../snapshot/name-history.js";
import { reviseIcons, type CodeOptions, type Revised } from "./revise-icons.js";

export interface Renaming extends CodeOptions {
  from: string;
  to: string;
  /** Whether `to` is another icon, whose picture `from` takes. */
  merge: boolean;
}

function requireTarget({ from, to, merge }: Renaming, { before, snapshot }: Editing): void {
  if (to === from) throw new ContractError(`The icon is already called "${to}".`);
  if (merge) return void findIcon(to, before);
  const use = before.icons.some(({ name }) => name === to) && findUse(to, before, snapshot);
  if (!use) return;
  throw new ContractError(
    `${describeUse(to, use)} Choose another name, or add --merge to make one icon of the two.`,
  );
}

/** Renames an icon of the contract at `root`, along with its definition and its SVG files. */
export function renameIcon(
  root: string,
  renaming: Renaming,
  progress?: Progress,
): Promise<Changed<Revised>> {
  function rename(editing: Editing): Promise<Revised> {
    const icon = findIcon(renaming.from, editing.before);
    requireTarget(renaming, editing);
    return reviseIcons(
      root,
      [{ icon, to: renaming.to, description: {} }],
      renaming,
      editing,
      progress,
    );
  }
  return changeContract(root, rename, progress);
}
