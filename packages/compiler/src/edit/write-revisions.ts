import type { Transaction } from "../files/transaction.js";
import type { Progress } from "../messages/progress.js";
import { namesOf, type CompiledIcon } from "../model/contract.js";
import { PictureEditor } from "../pictures/edit-pictures.js";
import { deleteArtwork, moveArtwork, renamedSvgPath, svgFilesOf } from "./artwork-files.js";
import type { Editing } from "./change-contract.js";
import { replaceSvgPaths } from "./definition-editor.js";
import { followNames } from "./follow-names.js";
import type { RevisedIcon, RevisionPlan } from "./plan-revisions.js";
import { requireRevised, reviseDefinition, type RevisedDefinition } from "./revised-definition.js";
import { unlistStandardNames } from "./standard-list.js";

/** The SVG files that are named after their icon, that no other uses, and whose path can be edited. */
function wantedMoves(
  definitions: readonly RevisedDefinition[],
  icons: readonly CompiledIcon[],
): Map<string, string> {
  const users = new Map<string, number>();
  for (const path of icons.flatMap(svgFilesOf)) users.set(path, (users.get(path) ?? 0) + 1);
  const moves = new Map<string, string>();
  for (const { revised, source } of definitions) {
    const { icon, to } = revised;
    if (icon.name === to || svgFilesOf(icon).length === 0) continue;
    replaceSvgPaths(source, (path) => {
      const moved = users.get(path) === 1 ? renamedSvgPath(path, icon.name, to) : undefined;
      if (moved) moves.set(path, moved);
      return moved;
    });
  }
  return moves;
}

/** Renames and merges in the picture files, and gives what is then left for definitions to say. */
function revisePictures(root: string, plan: RevisionPlan, transaction: Transaction): RevisedIcon[] {
  const pictures = new PictureEditor(root);
  const rest = plan.icons.map((revised) => {
    const { icon, to, merged } = revised;
    if (!pictures.has(icon.name)) return revised;
    const joined = merged.filter(({ name }) => pictures.merge(name, icon.name));
    if (to !== icon.name) pictures.rename(icon.name, to);
    const recorded = [icon, ...joined].map(({ name }) => name);
    return { ...revised, formerNames: revised.formerNames.filter((it) => !recorded.includes(it)) };
  });
  pictures.write(transaction);
  return rest;
}

/** Carries a plan out in the definitions, their artwork, the config and the translations. */
export async function writeRevisions(
  root: string,
  plan: RevisionPlan,
  editing: Editing,
  progress?: Progress,
): Promise<void> {
  const { before, transaction } = editing;
  // Everything is read before anything is written, since one icon may take another's file.
  const definitions: RevisedDefinition[] = [];
  for (const revised of revisePictures(root, plan, transaction)) {
    const { icon, to, description, formerNames } = revised;
    const isRenamed = icon.name !== to && Boolean(icon.file ?? icon.standard);
    if (isRenamed || formerNames.length + Object.keys(description).length > 0) {
      definitions.push(await reviseDefinition(root, revised, before.canvas));
    }
  }

  const merged = plan.icons.flatMap((it) => it.merged);
  const rewritten = definitions.map(({ revised }) => revised);
  const renamed = rewritten
    .filter(({ icon, to }) => icon.file !== `icons/${to}.ts`)
    .map(({ icon }) => icon);
  for (const { file } of [...merged, ...renamed]) if (file) transaction.remove(file);
  deleteArtwork(merged, before.icons, transaction);
  const remaining = before.icons.filter((icon) => !merged.includes(icon));
  const moved = moveArtwork(root, wantedMoves(definitions, remaining), transaction);

  for (const { revised, source } of definitions) {
    const hasMoved = svgFilesOf(revised.icon).some((path) => moved.has(path));
    const text = hasMoved ? replaceSvgPaths(source, (path) => moved.get(path)) : source;
    await transaction.writeFormatted(`icons/${revised.to}.ts`, text);
  }
  for (const [index, definition] of definitions.entries()) {
    await requireRevised(root, definition, before.canvas);
    progress?.("Revising names", index + 1, definitions.length);
  }

  // A name that stayed on the list would come back as the standard contract's.
  const gone = plan.moves.filter(({ isKept }) => !isKept).map(({ from }) => from);
  await unlistStandardNames(root, [...gone, ...merged.flatMap(namesOf)], transaction);
  await followNames(editing, root, new Map(plan.moves.map(({ from, to }) => [from, to])));
}
