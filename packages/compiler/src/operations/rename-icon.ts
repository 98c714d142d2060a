import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { nameKey } from "@icon-contract/contracts/name-key";
import { isDraft, type CompiledIcon, type Contract } from "../model/contract.js";
import { ContractError } from "../messages/contract-error.js";
import { definitionSource } from "../definitions/definition-source.js";
import { tryDefinition } from "../definitions/read-definitions.js";
import { svgPath } from "../model/svg-path.js";
import { didYouMean } from "../messages/did-you-mean.js";
import { changeContract, type Changed, type Editing } from "../edit/change-contract.js";
import { addFormerName, replaceSvgPath, setText } from "../edit/definition-editor.js";
import { editSource } from "../edit/edit-source.js";
import type { Transaction } from "../files/transaction.js";
import type { Progress } from "../messages/progress.js";
import { readText } from "../files/read-text.js";
import { requireFreeName } from "../snapshot/require-free-name.js";
import { releasedSince } from "../snapshot/snapshot.js";

export interface Renamed {
  wasReleased: boolean;
  /** Whether the old name is now a former name. */
  isKept: boolean;
}

function findIcon(name: string, { icons }: Contract): CompiledIcon {
  const icon = icons.find((it) => it.name === name);
  if (icon) return icon;
  const owner = icons.find(({ formerNames }) => formerNames.includes(name));
  if (owner) throw new ContractError(`"${name}" has already been renamed to "${owner.name}".`);
  const names = icons.map((it) => it.name);
  throw new ContractError(`There is no icon ${JSON.stringify(name)}.${didYouMean(name, names)}`);
}

/** Moves the SVG files that are named after the icon and that no other definition mentions. */
function moveSvgFiles(
  source: string,
  names: { from: string; to: string; otherFiles: string[] },
  root: string,
  transaction: Transaction,
): string {
  let edited = source;
  for (const variant of ["regular", "filled"] as const) {
    const [from, to] = [svgPath(names.from, variant), svgPath(names.to, variant)];
    const moved = replaceSvgPath(edited, from, to);
    if (moved === edited || existsSync(join(root, "icons", to))) continue;
    if (names.otherFiles.some((it) => readText(join(root, it)).includes(from))) continue;
    transaction.write(`icons/${to}`, readFileSync(join(root, "icons", from)));
    transaction.remove(`icons/${from}`);
    edited = moved;
  }
  return edited;
}

async function rename(root: string, from: string, to: string, editing: Editing): Promise<Renamed> {
  const { before, snapshot, transaction } = editing;
  const icon = findIcon(from, before);
  if (to === from) throw new ContractError(`The icon is already called "${to}".`);

  const others = before.icons.filter((other) => other !== icon);
  const wasReleased = releasedSince(snapshot, from) !== undefined;
  // Two spellings of one name cannot both exist, so only an unreleased one of the team's can be respelt.
  const isRespelling = nameKey(to) === nameKey(from) && !icon.standard;
  const isKept = wasReleased || !(isRespelling || isDraft(icon));
  if (!icon.formerNames.includes(to)) {
    requireFreeName(to, isKept ? before : { ...before, icons: others }, snapshot);
  }

  const path = `icons/${to}.ts`;
  const { file, standard } = icon;
  if (!file) {
    await transaction.writeFormatted(path, definitionSource({}, { standard, formerNames: [from] }));
    return { wasReleased, isKept };
  }

  // These leave out the former names that come from the standard contract.
  const { formerNames = [] } = await tryDefinition(root, from, readText(join(root, file)));
  const source = editSource(root, file, (text) => {
    const based = standard ? setText(text, "standard", standard) : text;
    return isKept ? addFormerName(based, from, formerNames.includes(to) ? to : undefined) : based;
  });
  const names = { from, to, otherFiles: others.flatMap((other) => other.file ?? []) };
  await transaction.writeFormatted(path, moveSvgFiles(source, names, root, transaction));
  transaction.remove(file);

  const after = await tryDefinition(root, to, readText(join(root, path)));
  const kept = [to, ...(after.formerNames ?? [])];
  if (![...formerNames, ...(isKept ? [from] : [])].every((name) => kept.includes(name))) {
    throw new ContractError(`Cannot edit ${file}: its formerNames come from elsewhere.`);
  }
  return { wasReleased, isKept };
}

/** Renames an icon of the contract at `root`, along with its definition and its SVG files. */
export function renameIcon(
  root: string,
  names: { from: string; to: string },
  progress?: Progress,
): Promise<Changed<Renamed>> {
  return changeContract(root, (editing) => rename(root, names.from, names.to, editing), progress);
}
