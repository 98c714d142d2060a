import { compileContract } from "../compile/compile-contract.js";
import { deleteArtwork } from "../edit/artwork-files.js";
import { changeContract, type Changed, type Editing } from "../edit/change-contract.js";
import { findCodeUses, projectPaths } from "../edit/code-uses.js";
import { dropFromList } from "../edit/definition-editor.js";
import { setConfigField } from "../edit/edit-config.js";
import { editSource } from "../edit/edit-source.js";
import { findIcon } from "../edit/find-icon.js";
import { followNames } from "../edit/follow-names.js";
import { runDefinitionFile } from "../edit/revised-definition.js";
import { leftUse, type LeftUse } from "../edit/rewrite-uses.js";
import { unlistStandardNames } from "../edit/standard-list.js";
import { ContractError } from "../messages/contract-error.js";
import type { Progress } from "../messages/progress.js";
import { namesOf, type CompiledIcon, type Contract } from "../model/contract.js";
import { PictureEditor } from "../pictures/edit-pictures.js";
import { releasedSince } from "../snapshot/snapshot.js";

export interface Removed {
  /** The name, then the former names that went with it. */
  names: string[];
  /** The deleted files, from the contract's folder. */
  files: string[];
  wasReleased: boolean;
  /** Whether the config took all of the standard names, and now lists the others. */
  isNowListed: boolean;
  uses: LeftUse[];
}

type Deletion = Pick<Removed, "names" | "files" | "isNowListed">;

const hasAny = ({ icons }: Contract, names: readonly string[]): boolean =>
  icons.flatMap(namesOf).some((name) => names.includes(name));

async function removeFormerName(
  root: string,
  name: string,
  owner: CompiledIcon,
  editing: Editing,
): Promise<Deletion> {
  const inherited = new ContractError(
    `"${name}" is a former name that comes with "${owner.name}", not from a definition of yours, so it goes only when "${owner.name}" does.`,
  );
  const { file } = owner;
  if (!file) throw inherited;
  const { formerNames } = await runDefinitionFile(root, file, editing.before.canvas);
  if (!formerNames?.includes(name)) throw inherited;
  const source = editSource(root, file, (text) => dropFromList(text, "formerNames", [name]));
  await editing.transaction.writeFormatted(file, source);
  if (hasAny(await compileContract(root), [name])) throw inherited;
  return { names: [name], files: [], isNowListed: false };
}

async function removeCurrentName(
  root: string,
  icon: CompiledIcon,
  editing: Editing,
): Promise<Deletion> {
  const { before, transaction } = editing;
  const names = namesOf(icon);
  if (icon.file) transaction.remove(icon.file);
  const files = [icon.file ?? [], deleteArtwork([icon], before.icons, transaction)].flat();
  const pictures = new PictureEditor(root);
  pictures.remove(icon.name);
  pictures.write(transaction);
  await unlistStandardNames(root, names, transaction);
  await followNames(editing, root, new Map([[icon.name, undefined]]));

  // A contract that takes all of the standard names would take this one again.
  const isNowListed = hasAny(await compileContract(root), names);
  if (isNowListed) {
    const others = before.icons.filter((it) => it !== icon && it.standard && !it.file);
    await setConfigField(
      root,
      transaction,
      "standard",
      others.map(({ name }) => name),
    );
  }
  return { names, files, isNowListed };
}

/** Deletes a current or former name from the contract at `root`, with the files that only it needs. */
export function removeIcon(
  root: string,
  { name, cwd }: { name: string; cwd: string },
  progress?: Progress,
): Promise<Changed<Removed>> {
  async function remove(editing: Editing): Promise<Removed> {
    const { before, snapshot } = editing;
    const owner = before.icons.find(({ formerNames }) => formerNames.includes(name));
    const deletion = owner
      ? await removeFormerName(root, name, owner, editing)
      : await removeCurrentName(root, findIcon(name, before), editing);
    const { names } = deletion;
    const search = { contract: before, names, paths: projectPaths(root, cwd), cwd };
    const files = findCodeUses(root, search, progress);
    return {
      ...deletion,
      wasReleased: names.some((it) => releasedSince(snapshot, it) !== undefined),
      uses: files.flatMap((file) => file.uses.map((use) => leftUse(file, use))),
    };
  }
  return changeContract(root, remove, progress);
}
